function models = polynomialModels()
%POLYNOMIALMODELS Moment relaxations, whose multipliers are sums of squares.
models = {@quarticOnBall, @evenQuartic, @symmetricQuartic, @quadraticOnBox, @quadraticEquations};
end

function p = terms(n, degree, count, seed)
% So many terms of up to that degree.
factors = mod(floor(1e4 * abs(drawn(count, degree, seed))), n + 1);
p = [drawn(count, 1, seed + 1), zeros(count, n)];
for k = 1:n
  p(:, k + 1) = sum(factors == k, 2);
end
end

function problem = least(n, order, p, inequalities, equations)
% The least value of p, where some polynomials are nonnegative and some quadratic ones are zero.
relaxation = moments(n, order);
cost = relaxation.of(p);
matrices = cellfun(relaxation.localizer, [{relaxation.one}; inequalities(:)], 'UniformOutput', false);
multiples = cellfun(@(h) relaxation.times(h, 2 * order - 2), equations, 'UniformOutput', false);
multiples = vertcat(sparse(0, relaxation.count + 1), multiples{:});
problem = stated({'real', [relaxation.count 1]}, @(z) [
  {'minimize', cost * [1; z]; 'zero', multiples * [1; z]}
  repmat({'psd'}, size(matrices)), cellfun(@(matrix) matrix(z), matrices, 'UniformOutput', false)]);
end

function problem = quarticOnBall()
n = 9;
problem = least(n, 2, terms(n, 4, 200, 21), {[1, zeros(1, n); -ones(n, 1), 2 * eye(n)]}, {});
end

function problem = evenQuartic()
% It has no term of odd degree.
n = 10;
p = terms(n, 4, 300, 23);
problem = least(n, 2, [p(mod(sum(p(:, 2:end), 2), 2) == 0, :); 8 * ones(n, 1), 4 * eye(n)], {}, {});
end

function problem = symmetricQuartic()
% No permutation of its variables changes it.
n = 9;
pairs = nchoosek(1:n, 2);
units = eye(n);
products = [ones(size(pairs, 1), 1), units(pairs(:, 1), :) + units(pairs(:, 2), :)];
problem = least(n, 2, [ones(n, 1), 4 * units; -ones(n, 1), 3 * units; products], {}, {});
end

function problem = quadraticOnBox()
n = 8;
units = eye(n);
sides = arrayfun(@(k) [1, units(k, :); -1, 2 * units(k, :)], 1:n, 'UniformOutput', false);
problem = least(n, 2, terms(n, 2, 60, 25), sides, {});
end

function problem = quadraticEquations()
% The shortest solution of four quadratic equations in five variables, which all hold at (1, ..., 1) / 2.
n = 5;
equations = arrayfun(@(k) terms(n, 2, 12, 26 + 2 * k), 1:4, 'UniformOutput', false);
equations = cellfun(@(h) [h; -h(:, 1)' * 0.5 .^ sum(h(:, 2:end), 2), zeros(1, n)], equations, 'UniformOutput', false);
problem = least(n, 3, [ones(n, 1), 2 * eye(n)], {[2, zeros(1, n); -ones(n, 1), 2 * eye(n)]}, equations);
end
