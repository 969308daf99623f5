function testSolve(solvers)
%TESTSOLVE frlibSolve gives what sedumi gives. SOLVERS names others to try in its place.

callingForms();
gains();
complexData();
rays();
retreats();
lastDigits();
for solver = solvers
  otherSolver(solver{1});
end
end

function pars = silent(varargin)
pars = struct('fid', 0, 'frlib', struct('always', 1, varargin{:}));
end

function expectOptimal(A, b, c, K, x, y, info)
% Feasible points without a gap are optimal. One block follows the free variables.
n = K.s;
slack = c - A' * y;
X = reshape(x(K.f + 1:end), n, n);
S = reshape(slack(K.f + 1:end), n, n);
errors = [norm(real(A * x) - b, Inf), norm(slack(1:K.f), Inf), abs(real(c' * x) - b' * y), norm(X - X', Inf), ...
          -min([0; eig((X + X') / 2); eig((S + S') / 2)])];
expect(errors, zeros(1, 5), 1e-5);
expect([info.pinf, info.dinf, info.numerr], [0 0 0]);
end

function callingForms()
A = [1 1 1; 1 -1 0];
[b, c] = deal([3; 1], [1; 2; 3]);
for options = {struct('quiet', 1), struct('quiet', 1, 'always', 1)}
  frlib('on', options{1});
  evalc('x = frlibSolve(A, b, c);');
  expect(c' * x, 4, 1e-6);
  evalc('x = frlibSolve(sparse(A''), b'', c'', struct(''l'', 3));');
  expect(c' * x, 4, 1e-6);
  evalc('x = frlibSolve(A, b);');
  expect([A * x; min([0; x])], [b; 0], 1e-6);
  evalc('x = frlibSolve(A, b, 0, struct(''l'', 3));');
  expect(A * x, b, 1e-6);
  evalc('[~, y] = frlibSolve(A, c);');
  expect(min([0; c - A' * y]), 0, 1e-6);
  frlib('off');
end
[~, ~, info] = frlibSolve(A, b, c, struct('l', 3), struct('fid', 0));
expect({info.frlib.presolved, info.frlib.message}, {false, 'too small to gain'});
end

function gains()
[A, b, c, K] = modelledMaxcut(36);
[x, y, info] = frlibSolve(A, b, c, K, struct('fid', 0));
expectOptimal(A, b, c, K, x, y, info);
expect(info.frlib.message, '666 equations with blocks up to order 36 became 36 equations with blocks up to order 36');
expect(evalc('frlibSolve(A, b, c, K, struct(''fid'', 0));'), '');
expect(numel(strfind(evalc('frlibSolve(A, b, c, K);'), 'frlib: 666 equations')), 1);
[~, ~, info] = frlibSolve(A, b, c, K, silent('dualize', 0, 'solver', @(At, varargin) deal(0, 0, struct('m', size(At, 1)))));
expect([info.frlib.presolved, info.m], [false 666]);
end

function complexData()
[A, b, c, K] = modelledMaxcut(24, 1i);
[x, y, info] = frlibSolve(A, b, c, K, silent());
expectOptimal(A, b, c, K, x, y, info);
expect([info.frlib.presolved, isreal(x), isreal(y)], [true false true]);
end

function rays()
% The diagonal of a PSD matrix is not negative.
[A, b, c, K] = modelledMaxcut(36);
c(1) = -1;
[x, ~, info] = frlibSolve(A, b, c, K, silent());
X = reshape(x(37:end), 36, 36);
expect([info.frlib.presolved, info.pinf, info.dinf, c' * x, norm(A * x, Inf), min([0; eig(X)])], [1 0 1 -1 0 0], 1e-6);
% Without its last equality, the model is unbounded.
[A, b, c, K] = modelledMaxcut(36);
[A, c, K.f, b(end)] = deal(A(:, [1:35, 37:end]), c([1:35, 37:end]), 35, 1);
[~, y, info] = frlibSolve(A, b, c, K, silent());
slack = -A' * y;
expect([info.pinf, info.dinf, b' * y, norm(slack(1:35), Inf), min([0; eig(reshape(slack(36:end), 36, 36))])], [1 0 1 0 0], 1e-6);
end

function retreats()
[A, b, c, K] = modelledMaxcut(30);
for fault = {@(m, n) error('test:solver', 'out of order'), @(m, n) deal(ones(n, 1), ones(m, 1), struct('pinf', 0)), ...
             @(m, n) deal(zeros(n, 1), ones(m, 1), struct('pinf', 1))}
  [x, y, info] = frlibSolve(A, b, c, K, silent('solver', @(varargin) failsOnReduced(fault{1}, varargin{:})));
  expectOptimal(A, b, c, K, x, y, info);
  expect(info.frlib.presolved, false);
end
% A cone that only the solver knows.
[x, ~, info] = frlibSolve([1 1 1], 1, [1 1 1], struct('e', 1), silent('solver', @(varargin) deal(7, 0, struct())));
expect({x, any(strfind(info.frlib.message, 'K.e'))}, {7, true});
% Minimise y1 with [0 y1; y1 y2 + 1] PSD. The dual has a face, on which y1 is 0, and no x fits.
lmi = {-[0 1 1 0; 0 0 0 1], [-1; 0], [0; 0; 0; 1], struct('s', 2)};
[x, y, info] = frlibSolve(lmi{:}, silent('solver', @marksOriginal));
expect([x; y(1); any(strfind(info.frlib.message, 'x did not come back'))], [7; 0; 1], 1e-9);
[x, y] = frlibSolve(lmi{:}, silent('solver', @marksOriginal, 'side', 'dual'));
expect([y(1); all(isnan(x))], [0; 1], 1e-9);
% Without the 1, x has no objective. That it is infeasible is then the answer, but not to YALMIP.
bare = {lmi{1:2}, zeros(4, 1), lmi{4}};
[~, ~, info] = frlibSolve(bare{:}, silent('solver', @marksOriginal));
expect(info.pinf, 1);
[~, y, info] = frlibSolve(bare{:}, silent('solver', @marksOriginal, 'toolbox', 'yalmip'));
expect(y(1), 0, 1e-9);
expect(info.frlib.warnings{end}, 'The primal is infeasible, but no ray shows it.');
expect(strfind(info.frlib.message, 'the primal is weakly infeasible'), 1);
% [0 1; 1 y] is never PSD, though a solver may say so.
[x, ~, info] = frlibSolve(-[0 0 0 1], 0, [0; 1; 1; 0], struct('s', 2), silent('solver', @marksOriginal));
expect([info.pinf, info.dinf, all(isnan(x))], [0 1 1]);
expectError(@() frlibSolve(lmi{:}, silent('side', 'left')), 'frlib:input', 'side must be');
expectError(@() frlibSolve(lmi{:}, silent('solver', 'scs')), 'frlib:input', 'The option solver');
end

function lastDigits()
[A, b, c, K] = modelledMaxcut(30);
[x, y, info] = frlibSolve(A, b, c, K, silent('solver', @stopsEarly));
expectOptimal(A, b, c, K, x, y, info);
expect([info.frlib.presolved, any(strfind(info.frlib.message, 'built-in solver finished'))], [true true]);
end

function [x, y, info] = stopsEarly(varargin)
[x, y, info] = sedumi(varargin{:});
[x, info.numerr] = deal(x * (1 + 4e-6), 1);
end

function [x, y, info] = failsOnReduced(fault, A, b, c, K, pars)
if numel(b) < 100
  [x, y, info] = fault(numel(b), numel(c));
else
  [x, y, info] = sedumi(A, b, c, K, pars);
end
end

function [x, y, info] = marksOriginal(A, b, c, K, pars)
if isequal(K.s, 2)
  [x, y, info] = deal(7, [7; 7], struct());
else
  [x, y, info] = sedumi(A, b, c, K, pars);
end
end

function otherSolver(name)
for given = {{36}, {24, 1i}}
  [A, b, c, K] = modelledMaxcut(given{1}{:});
  [x, y, info] = frlibSolve(A, b, c, K, silent('solver', name));
  expectOptimal(A, b, c, K, x, y, info);
end
% The least t with 2 t >= 1 + 4, and the least norm of (3, 4).
A = sparse(1:5, [2 3 5 6 7], 1, 5, 7);
x = frlibSolve(A, [3; 4; 1; 1; 2], sparse([1 4], 1, 1, 7, 1), struct('q', 3, 'r', 4), struct('fid', 0, 'frlib', struct('solver', name)));
expect(x([1 4]), [5; 2.5], 1e-5);
end
