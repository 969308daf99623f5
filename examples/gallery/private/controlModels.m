function models = controlModels()
%CONTROLMODELS Linear matrix inequalities of systems, networks and algorithms.
models = {@hinfNorm, @stateFeedback, @commonLyapunov, @bandedLyapunov, @ringGain, @passivity, @lipschitzBound, @gradientMethod};
end

function A = stable(n, seed)
A = drawn(n, n, seed) / sqrt(n) - 1.5 * eye(n);
end

function problem = boundedReal(A, B, C)
[n, inputs] = size(B);
problem = stated({'symmetric', n; 'real', 1}, @(P, gain) {
  'minimize', gain
  'psd', P
  'psd', -[A' * P + P * A + C' * C, P * B; B' * P, -gain * eye(inputs)]});
end

function problem = hinfNorm()
% The squared H-infinity norm of a dense system, by the bounded real lemma.
problem = boundedReal(stable(35, 1), drawn(35, 3, 2), drawn(3, 35, 3));
end

function problem = ringGain()
% The same for 40 identical subsystems in a ring.
n = 40;
problem = boundedReal(circshift(eye(n), 1) + circshift(eye(n), -1) / 2 - 3 * eye(n), eye(n), eye(n));
end

function problem = stateFeedback()
% The least H2 cost of a state feedback Y / Q.
[n, m] = deal(28, 4);
[A, B] = deal(stable(n, 4) + eye(n), drawn(n, m, 5));
problem = stated({'symmetric', n; 'real', [m n]; 'symmetric', m}, @(Q, Y, W) {
  'minimize', trace(Q) + trace(W)
  'psd', [W, Y; Y', Q]
  'psd', -(A * Q + Q * A' + B * Y + Y' * B' + eye(n))});
end

function problem = commonLyapunov()
% One Lyapunov function for the three corners of a polytope of systems.
n = 30;
[A1, A2, A3] = deal(stable(n, 6) - eye(n), stable(n, 7) - eye(n), stable(n, 8) - eye(n));
decay = @(A, P) -A' * P - P * A - eye(n);
problem = stated({'symmetric', n}, @(P) {'minimize', trace(P); 'psd', decay(A1, P); 'psd', decay(A2, P); 'psd', decay(A3, P)});
end

function problem = bandedLyapunov()
% A diagonal Lyapunov function for a chain of 250 states.
n = 250;
A = spdiags([drawn(n, 1, 9) / 4, -2 - abs(drawn(n, 1, 10)), drawn(n, 1, 11) / 4], -1:1, n, n);
problem = stated({'real', [n 1]}, @(p) {'minimize', sum(p); 'nonnegative', p; 'psd', -A' * diag(p) - diag(p) * A - eye(n)});
end

function problem = passivity()
% A storage function, by the positive real lemma. Its equalities fix a part of P.
n = 40;
A = drawn(n, n, 12);
[A, B] = deal((A - A') / sqrt(n) - eye(n), drawn(n, 6, 13));
problem = stated({'symmetric', n}, @(P) {'minimize', trace(P); 'zero', P * B - B; 'psd', P; 'psd', -A' * P - P * A});
end

function problem = lipschitzBound()
% The squared Lipschitz constant of a network with one hidden layer of 150 neurons.
[inputs, n] = deal(10, 150);
[first, last] = deal(drawn(n, inputs, 14) / 3, drawn(5, n, 15) / 12);
problem = stated({'real', [n 1]; 'real', 1}, @(t, bound) {
  'minimize', bound
  'nonnegative', t
  'psd', [bound * eye(inputs), -(t .* first)'; -t .* first, 2 * diag(t) - last' * last]});
end

function problem = gradientMethod()
% The worst case of 15 gradient steps on a smooth convex function. G is the Gram matrix of x0 - x* and the gradients.
n = 16;
g = [zeros(1, n + 1); eye(n, n + 1)];
x = [ones(1, n), 0; -triu(ones(n), 1), zeros(n, 1)];
[i, j] = find(~eye(n + 1));
problem = stated({'symmetric', n + 1; 'real', [n 1]}, @(G, f) {
  'minimize', -f(n)
  'nonnegative', 1 - G(1, 1)
  'nonnegative', interpolation(G, [f; 0], x, g, i, j)
  'psd', G});
end

function slack = interpolation(G, f, x, g, i, j)
change = g(:, i) - g(:, j);
slack = f(i) - f(j) - sum(g(:, j) .* (G * (x(:, i) - x(:, j))) + change .* (G * change) / 2, 1).';
end
