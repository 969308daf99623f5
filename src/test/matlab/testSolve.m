function testSolve(solvers)
%TESTSOLVE frlibSolve gives what sedumi gives. SOLVERS names others to try in its place.

callingForms();
gains();
complexData();
rays();
faults();
withoutInterior();
settings();
smallBlocks();
refusals();
for solver = solvers
  otherSolver(solver{1});
end
end

function pars = silent(varargin)
pars = struct('fid', 0, 'frlib', struct(varargin{:}));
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
for options = {struct('quiet', 1, 'solver', 'sedumi'), struct('quiet', 1, 'always', 1)}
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
[x, ~, info] = frlibSolve(eye(2, 3), int8([1; 2]), true(3, 1), struct('l', 3), struct('fid', 0));
expect([x; info.feasratio], [1; 2; 0; 1], 1e-6);
expect({info.frlib.solver, info.frlib.result}, {'builtin', 'solved'});
end

function gains()
[A, b, c, K] = modelledMaxcut(36);
[x, y, info] = frlibSolve(A, b, c, K, struct('fid', 0));
expectOptimal(A, b, c, K, x, y, info);
expect(info.frlib.message, '666 equations with blocks up to order 36 became 36 equations with blocks up to order 36');
[~, ~, one] = frlibSolve([0 -1 -1 0; 0 0 0 -1], [-1; 0], zeros(4, 1), struct('s', 2), struct('fid', 0, 'frlib', struct('side', 'dual')));
expect(one.frlib.message, '2 equations with blocks up to order 2 became 1 equation with blocks up to order 1');
expect(evalc('frlibSolve(A, b, c, K, struct(''fid'', 0));'), '');
expect(evalc('frlibSolve(A, b, c, K, struct(''fid'', ''''));'), '');
printed = evalc('[~, ~, info] = frlibSolve(A, b, c, K);');
expect(numel(regexp(printed, 'frlib: 666 equations.*; solved \(builtin\)')), 1);
expect(numel(regexp(printed, '\n +[1-9]\d* ')), info.iter);
[~, ~, info] = frlibSolve(A, b, c, K, silent('dualize', 0, 'solver', @tellsSize));
expect({info.frlib.presolved, info.frlib.solver, info.m}, {false, 'handle', 666});
end

function [x, y, info] = tellsSize(A, b, c, K, pars)
[x, y, info] = sedumi(A, b, c, K, pars);
[info.m, info.K] = deal(numel(b), K);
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
expect(info.feasratio, -1);
% Without its last equality, the model is unbounded.
[A, b, c, K] = modelledMaxcut(36);
[A, c, K.f, b(end)] = deal(A(:, [1:35, 37:end]), c([1:35, 37:end]), 35, 1);
[~, y, info] = frlibSolve(A, b, c, K, silent());
slack = -A' * y;
expect([info.pinf, info.dinf, b' * y, norm(slack(1:35), Inf), min([0; eig(reshape(slack(36:end), 36, 36))])], [1 0 1 0 0], 1e-6);
end

function faults()
% Solvers that throw, lie about a solution, lie about a ray, return NaN, and stall.
[A, b, c, K] = modelledMaxcut(12);
for fault = {@(m, n) error('test:solver', 'out of order'), @(m, n) deal(ones(n, 1), ones(m, 1), struct('pinf', 0)), ...
             @(m, n) deal(zeros(n, 1), ones(m, 1), struct('pinf', 1)), @(m, n) deal(NaN(n, 1), NaN(m, 1), struct()), ...
             @(m, n) deal(ones(n, 1), zeros(m, 1), struct('numerr', 2))}
  [x, y, info] = frlibSolve(A, b, c, K, silent('solver', @(~, b, c, varargin) fault{1}(numel(b), numel(c))));
  expectOptimal(A, b, c, K, x, y, info);
  expect(strfind(info.frlib.warnings{end}, 'It took several attempts: handle on the'), 1);
end
[x, y, info] = frlibSolve(A, b, c, K, silent('solver', @stopsEarly));
expectOptimal(A, b, c, K, x, y, info);
expect(info.frlib.solver, 'builtin');
end

function [x, y, info] = stopsEarly(varargin)
[x, y, info] = sedumi(varargin{:});
[x, info.numerr] = deal(x * (1 + 4e-6), 1);
end

function withoutInterior()
% Minimise y1 with [0 y1; y1 y2 + 1] PSD. The dual has a face, on which y1 is 0, and no x fits.
lmi = {-[0 1 1 0; 0 0 0 1], [-1; 0], [0; 0; 0; 1], struct('s', 2)};
[x, y, info] = frlibSolve(lmi{:}, silent());
expect([y(1); all(isfinite(x)); info.numerr > 0], [0; 1; 1], 1e-9);
expect(any(strncmp(info.frlib.warnings, 'The primal is weakly infeasible', 31)), true);
[x, y, info] = frlibSolve(lmi{:}, silent('side', 'dual'));
expect([y(1); all(isnan(x)); info.numerr], [0; 1; 0], 1e-9);
[~, ~, info] = frlibSolve(lmi{:}, silent('side', 'dual', 'maxIter', 0));
expect(sum(~cellfun('isempty', strfind(info.frlib.warnings, 'use a larger maxIter.'))), 1);
% Without the 1, x has no objective. That it is infeasible is then the answer, but not to YALMIP.
bare = {lmi{1:2}, zeros(4, 1), lmi{4}};
[~, ~, info] = frlibSolve(bare{:}, silent());
expect(info.pinf, 1);
[~, y, info] = frlibSolve(bare{:}, silent('toolbox', 'yalmip'));
expect([y(1), info.pinf], [0 0], 1e-9);
% [0 1; 1 y] is never PSD, though a solver may say so.
[x, y, info] = frlibSolve(-[0 0 0 1], 0, [0; 1; 1; 0], struct('s', 2), silent());
expect([info.pinf, info.dinf, all(isfinite([x; y]))], [0 1 1]);
expect(info.frlib.message, 'the dual is infeasible, but no ray shows it');
end

function settings()
[A, b, c, K] = modelledMaxcut(12);
[~, ~, usual] = frlibSolve(A, b, c, K, struct('fid', 0));
[~, ~, loose] = frlibSolve(A, b, c, K, struct('fid', 0, 'eps', 1e-3));
expect([loose.numerr, loose.iter < usual.iter, numel(loose.frlib.warnings)], [0 1 0]);
[x, y, short] = frlibSolve(A, b, c, K, struct('fid', 0, 'maxiter', 2));
gap = (c' * x - b' * y) / (1 + abs(c' * x) + abs(b' * y));
expect([short.numerr, short.iter, short.err(5)], [2, 2, gap], 1e-9);
end

function smallBlocks()
% The least eigenvalues of 40 real and 40 Hermitian matrices of order 2, the last by K.z.
C = arrayfun(@(k) [sin(k), cos(3 * k) + 1i * (k > 40); cos(3 * k) - 1i * (k > 40), sin(7 * k)], 1:80, 'UniformOutput', false);
c = reshape([C{:}], [], 1);
K = struct('s', repmat(2, 1, 40), 'z', repmat(2, 1, 40));
for solver = {'builtin', @tellsSize}
  [x, y, info] = frlibSolve(kron(speye(80), [1 0 0 1]), ones(80, 1), c, K, silent('solver', solver{1}, 'passes', 'split'));
  expect([y; real(c' * x); info.numerr], [cellfun(@(M) min(eig(M)), C).'; sum(y); 0], 1e-5);
end
expect([info.K.s, numel(info.K.r)], [0 80]);
end

function refusals()
% A cone that only the solver knows.
[x, ~, info] = frlibSolve([1 1 1], 1, [1 1 1], struct('e', 1), silent('solver', @(varargin) deal(7, 0, struct())));
expect({x, any(strfind(info.frlib.message, 'K.e')), info.frlib.result}, {7, true, 'not checked'});
expectError(@() frlibSolve(1, 1, 1, struct('l', 1), silent('side', 'left')), 'frlib:input', 'side must be');
expectError(@() frlibSolve(1, 1, 1, struct('l', 1), silent('solver', 'scs')), 'frlib:input', 'The option solver');
end

function otherSolver(name)
for given = {{36}, {24, 1i}}
  [A, b, c, K] = modelledMaxcut(given{1}{:});
  [x, y, info] = frlibSolve(A, b, c, K, silent('solver', name));
  expectOptimal(A, b, c, K, x, y, info);
  expect(info.frlib.solver, name);
end
% Blocks of the orders 3, 60 and 4, of which SDPT3 gets the small ones in one cell.
orders = [3 60 4];
C = arrayfun(@(n) sin((1:n).' * (1:n)), orders, 'UniformOutput', false);
traces = arrayfun(@(n) reshape(speye(n), 1, []), orders, 'UniformOutput', false);
c = [C{1}(:); C{2}(:); C{3}(:)];
[x, y, info] = frlibSolve(blkdiag(traces{:}), ones(3, 1), c, struct('s', orders), ...
                          struct('fid', 0, 'eps', [], 'maxiter', int32(50), 'frlib', struct('solver', name)));
expect([y; c' * x], [cellfun(@(M) min(eig(M)), C).'; sum(y)], 1e-5);
expect(info.frlib.solver, name);
[A, b, c, K] = modelledMaxcut(12);
[x, ~, info] = frlibSolve(A, b, [-1; c(2:end)], K, silent('solver', name));
expect([info.dinf, [-1; c(2:end)]' * x, norm(A * x, Inf)], [1 -1 0], 1e-6);
% The least t with 2 t >= 1 + 4, and the least norm of (3, 4).
A = sparse(1:5, [2 3 5 6 7], 1, 5, 7);
x = frlibSolve(A, [3; 4; 1; 1; 2], sparse([1 4], 1, 1, 7, 1), struct('q', 3, 'r', 4), struct('fid', 0, 'frlib', struct('solver', name)));
expect(x([1 4]), [5; 2.5], 1e-5);
end
