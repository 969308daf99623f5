function relaxation = moments(n, order)
%MOMENTS The moment relaxation of a polynomial problem in n variables, up to the degree 2 * order.
%   A polynomial has a row for each term: its coefficient, and then its exponents. With z the
%   moments of all monomials but the constant, RELAXATION has
%     count             the length of z
%     one               the polynomial 1
%     of(p)             the row with which of(p) * [1; z] is the mean of p
%     times(p, degree)  the same rows for p times each monomial up to that degree
%     localizer(p)      the function that gives p's localizing matrix from z; for 1, the moment matrix

monomials = zeros(1, n);
for degree = 1:2 * order
  monomials = unique([monomials; repelem(monomials, n, 1) + repmat(eye(n), size(monomials, 1), 1)], 'rows');
end
upTo = @(degree) monomials(sum(monomials, 2) <= degree, :);
relaxation = struct('count', size(monomials, 1) - 1, 'one', [1, zeros(1, n)]);
relaxation.times = @(p, degree) means(monomials, p, upTo(degree));
relaxation.of = @(p) means(monomials, p, upTo(0));
relaxation.localizer = @(p) localizer(monomials, p, upTo(order - ceil(max(sum(p(:, 2:end), 2)) / 2)));
end

function weights = means(monomials, p, factors)
count = size(factors, 1);
weights = sparse(count, size(monomials, 1));
for term = p.'
  [~, at] = ismember(factors + term(2:end).', monomials, 'rows');
  weights = weights + sparse(1:count, at, term(1), count, size(monomials, 1));
end
end

function matrix = localizer(monomials, p, basis)
n = size(basis, 1);
weights = means(monomials, p, repelem(basis, n, 1) + repmat(basis, n, 1));
matrix = @(z) reshape(weights * [1; z], n, n);
end
