function models = graphModels()
%GRAPHMODELS Relaxations of problems on graphs and networks.
models = {@maxCut, @thetaRandom, @thetaPaley, @fastestMixing, @sensorNetwork, @assignment};
end

function W = randomGraph(n, threshold, seed)
W = triu(drawn(n, n, seed) > threshold, 1);
W = W | W';
end

function problem = maxCut()
n = 50;
W = randomGraph(n, 0.5, 41);
problem = stated({'symmetric', n}, @(X) {'minimize', sum(X(W)); 'zero', diag(X) - 1; 'psd', X});
end

function problem = theta(W)
% Lovasz's bound on the largest stable set.
problem = stated({'symmetric', size(W, 1)}, @(X) {'minimize', -sum(X(:)); 'zero', [trace(X) - 1; X(triu(W))]; 'psd', X});
end

function problem = thetaRandom()
problem = theta(randomGraph(45, 0.8, 42));
end

function problem = thetaPaley()
n = 41;
problem = theta(ismember(mod((1:n) - (1:n)', n), mod((1:n - 1) .^ 2, n)));
end

function problem = fastestMixing()
% The weights of the edges with which averaging over a graph converges fastest.
n = 80;
[i, j] = find(triu(randomGraph(n, 1.3, 43) | diag(true(n - 1, 1), 1)));
units = speye(n);
incidence = units(:, i) - units(:, j);
deviation = @(w) eye(n) - incidence * (w .* full(incidence')) - 1 / n;
problem = stated({'real', [numel(i) 1]; 'real', 1}, @(w, rate) {
  'minimize', rate
  'psd', rate * eye(n) - deviation(w)
  'psd', rate * eye(n) + deviation(w)});
end

function problem = sensorNetwork()
% The places of 40 sensors, from noisy distances to their neighbours and to five anchors.
n = 40;
places = drawn(2, n + 5, 44);
distances = (places(1, :) - places(1, :)') .^ 2 + (places(2, :) - places(2, :)') .^ 2;
[i, j] = find(triu(distances(1:n, :) < 1.2, 1));
ends = [zeros(2, n), places(:, n + 1:end); eye(n, n + 5)];
links = ends(:, i) - ends(:, j);
measured = distances(i + (n + 5) * (j - 1)) .* (1 + drawn(numel(i), 1, 45) / 20);
problem = stated({'real', [2 n]; 'symmetric', n; 'real', 1}, @(X, Y, misfit) {
  'minimize', misfit + trace(Y) / 1000
  'cone', [misfit; sum(links .* ([eye(2), X; X', Y] * links), 1)' - measured]
  'psd', [eye(2), X; X', Y]});
end

function problem = assignment()
% Quadratic assignment of order 6, which has no strictly feasible point.
n = 6;
cost = kron(abs((1:n) - (1:n)'), round(4 * abs(drawn(n, n, 46))));
conflicts = triu(kron(eye(n), ones(n)) ~= kron(ones(n), eye(n)));
sums = [kron(eye(n), ones(1, n)); kron(ones(1, n), eye(n))];
problem = stated({'symmetric', n ^ 2}, @(Y) {
  'minimize', cost(:)' * Y(:)
  'zero', [Y(conflicts); sums * diag(Y) - 1]
  'psd', [1, diag(Y)'; diag(Y), Y]});
end
