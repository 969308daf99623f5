function models = quantumModels()
%QUANTUMMODELS Hermitian problems of quantum information.
models = {@discrimination, @diamondNorm, @entanglementRobustness, @coherence, @fidelity};
end

function rho = state(n, rank, seed)
root = drawn(n, rank, seed) + 1i * drawn(n, rank, seed + 1);
rho = root * root';
rho = (rho + rho') / (2 * real(trace(rho)));
end

function X = transposedSecond(X, d)
X = reshape(permute(reshape(X, d, d, d, d), [3 2 1 4]), d ^ 2, d ^ 2);
end

function reduced = tracedSecond(X, d)
X = reshape(permute(reshape(X, d, d, d, d), [2 4 1 3]), d ^ 2, d ^ 2);
reduced = reshape(sum(X(:, 1:d + 1:end), 2), d, d);
end

function problem = discrimination()
% The best chance of telling three pure states of dimension 24 apart.
n = 24;
[one, two, three] = deal(state(n, 1, 51) / 3, state(n, 1, 53) / 3, state(n, 1, 55) / 3);
problem = stated({'hermitian', n}, @(Y) {'minimize', real(trace(Y)); 'psd', Y - one; 'psd', Y - two; 'psd', Y - three});
end

function problem = diamondNorm()
% The diamond norm of a Hermitian-preserving map on five levels, from its Choi matrix J.
d = 5;
J = d * (state(d ^ 2, d ^ 2, 57) - state(d ^ 2, 3, 59));
problem = stated({'hermitian', d ^ 2; 'real', 1}, @(Y, bound) {
  'minimize', bound
  'psd', bound * eye(d) - tracedSecond(Y, d)
  'psd', Y - J
  'psd', Y + J});
end

function problem = entanglementRobustness()
% The least noise that gives a state a positive partial transpose.
d = 5;
rho = state(d ^ 2, 4, 61);
problem = stated({'hermitian', d ^ 2}, @(S) {'minimize', real(trace(S)); 'psd', S; 'psd', transposedSecond(rho + S, d)});
end

function problem = coherence()
% The least diagonal matrix above a state.
n = 90;
rho = state(n, n, 63);
problem = stated({'real', [n 1]}, @(d) {'minimize', sum(d); 'psd', diag(d) - rho});
end

function problem = fidelity()
n = 18;
[rho, sigma] = deal(state(n, 2 * n, 65), state(n, 2 * n, 67));
problem = stated({'complex', [n n]}, @(X) {'minimize', -real(trace(X)); 'psd', [rho, X; X', sigma]});
end
