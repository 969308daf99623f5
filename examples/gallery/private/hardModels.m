function models = hardModels()
%HARDMODELS Small models on which solvers report numerical problems, each with its optimum.
models = {@circuit, @slowMode, @longCascade, @gainInUnits, @lightDamping, @integrator, ...
  @chebyshev, @farRoots, @tinyCircle, @idleBounds, @barelyUnstable};
end

function problem = known(problem, optimum)
problem.optimum = optimum;
end

function problem = lyapunov(A)
% Every P with A'P + PA <= -I lies above the solution of the equation, which substitution gives for a triangular A.
n = size(A, 1);
P = zeros(n);
for j = 1:n
  for i = 1:n
    P(i, j) = -((i == j) + A(:, i)' * P(:, j) + P(i, :) * A(:, j)) / (A(i, i) + A(j, j));
  end
end
problem = known(stated({'symmetric', n}, @(P) {'minimize', trace(P); 'psd', P; 'psd', -A' * P - P * A - eye(n)}), trace(P));
end

function problem = circuit()
% Three RC stages behind amplifiers, with time constants of 1 ns, 1 us and 1 ms.
problem = lyapunov([-1e3, 1e4, 0; 0, -1e6, 1e7; 0, 0, -1e9]);
end

function problem = slowMode()
problem = lyapunov([-1e-5, 1; 0, -1e-3]);
end

function problem = longCascade()
% Each of ten stages has the gain 3, so P is huge although all coefficients are ordinary.
problem = lyapunov(diag(3 * ones(9, 1), 1) - eye(10));
end

function problem = gain(A, B, C, optimum)
problem = known(stated({'symmetric', size(A, 1); 'real', 1}, @(P, bound) {
  'minimize', bound
  'psd', P
  'psd', -[A' * P + P * A, P * B, C'; B' * P, -bound, 0; C, 0, -bound]}), optimum);
end

function problem = gainInUnits()
% A positive system has its H-infinity norm at the frequency 0. Its states are in units from 1e-4 to 1e4.
A = abs(drawn(5, 5, 91)) - 8 * eye(5);
T = diag(10 .^ (-4:2:4));
problem = gain(T * A / T, T * ones(5, 1), ones(1, 5) / T, -sum(A \ ones(5, 1)));
end

function problem = lightDamping()
% A resonance at 1000 rad/s.
[w, damping] = deal(1e3, 1e-3);
problem = gain([0, 1; -w ^ 2, -2 * damping * w], [0; w ^ 2], [1, 0], 1 / (2 * damping * sqrt(1 - damping ^ 2)));
end

function problem = integrator()
% No P makes the inequality strict.
A = [0 1; 0 -1];
problem = known(stated({'symmetric', 2}, @(P) {'minimize', trace(P); 'psd', P - eye(2); 'psd', -A' * P - P * A}), 4 + sqrt(8));
end

function problem = least(p, optimum)
% The least value of a polynomial of one variable, from its coefficients, the highest first.
half = (numel(p) - 1) / 2;
problem = known(stated({'real', [2 * half + 1, 1]}, @(z) {
  'minimize', fliplr(p) * z
  'zero', z(1) - 1
  'psd', hankel(z(1:half + 1), z(half + 1:end))}), optimum);
end

function problem = chebyshev()
[before, p] = deal(1, [1 0]);
for degree = 2:24
  [before, p] = deal(p, [2 * p, 0] - [0, 0, before]);
end
problem = least(p, -1);
end

function problem = farRoots()
p = poly([5 5 12 12 20 20]);
problem = least(p + [zeros(1, 6), 3], 3);
end

function problem = tinyCircle()
% The largest circle in a triangle with the sides 3, 4 and 5 micrometres, in metres.
problem = known(stated({'real', [2 1]; 'real', 1}, @(centre, radius) {
  'minimize', -radius
  'psd', [centre(1), radius; radius, centre(1)]
  'psd', [centre(2), radius; radius, centre(2)]
  'psd', (12e-6 - [3 4] * centre) * eye(2) + 5 * radius * [0 1; 1 0]}), -1e-6);
end

function problem = idleBounds()
% A correlation of 1.001, beside bounds that are far from active.
problem = known(stated({'real', [2 1]}, @(v) {
  'minimize', v(2)
  'nonnegative', [v(1) - 1.001; 1e8 - v; 1e8 + v]
  'psd', [1, v(1), 0; v(1), 1, v(2); 0, v(2), 1]}), Inf);
end

function problem = barelyUnstable()
% An oscillation that grows at the rate 1e-5 has no Lyapunov function, even with a margin of 1e-6.
A = [1e-5, 1, 0; -1, 1e-5, 1; 0, 0, -1];
problem = known(stated({'symmetric', 3}, @(P) {
  'minimize', trace(P)
  'psd', P - 1e-6 * eye(3)
  'psd', -A' * P - P * A - 1e-6 * eye(3)}), Inf);
end
