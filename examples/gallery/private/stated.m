function problem = stated(variables, model)
%STATED SeDuMi's data for an affine model, with one y for each real unknown, as YALMIP states it.
%   VARIABLES has a row for each variable: 'symmetric' or 'hermitian' and an order, or 'real' or
%   'complex' and a size. MODEL takes those variables, and returns a row for each statement:
%   'minimize', 'zero', 'nonnegative', 'cone' (the first entry bounds the norm of the others)
%   or 'psd', and an expression.

bases = cellfun(@basis, variables(:, 1), variables(:, 2), 'UniformOutput', false);
origin = cellfun(@(shape) zeros(shape), variables(:, 2), 'UniformOutput', false);
statements = model(origin{:});
[~, rank] = ismember(statements(:, 1), {'minimize', 'zero', 'nonnegative', 'cone', 'psd'});
[rank, order] = sort(rank);
constant = stacked(statements(order, 2));

% So long a step drowns the constant, and the difference is then the exact linear part.
step = 2 ^ 200;
linear = {};
for k = 1:numel(bases)
  at = origin;
  for direction = bases{k}
    at{k} = reshape(step * full(direction), size(origin{k}));
    moved = model(at{:});
    linear{end + 1} = sparse(stacked(moved(order, 2)) - constant) / step; %#ok<AGROW>
  end
end
linear = [linear{:}];

sizes = cellfun(@numel, statements(order, 2)).';
K = struct('f', sum(sizes(rank == 2)), 'l', sum(sizes(rank == 3)), 'q', sizes(rank == 4), 's', sqrt(sizes(rank == 5)));
owner = repelem(1:numel(sizes), sizes);
imaginary = unique(owner(any(imag([constant, linear]), 2)));
if any(rank(imaginary) < 5)
  error('frlib:input', 'Only a psd statement may be complex.');
elseif ~isempty(imaginary)
  K.scomplex = imaginary - sum(rank < 5);
end
problem = struct('At', -linear(2:end, :), 'b', -full(real(linear(1, :))).', 'c', constant(2:end), 'K', K);
end

function column = stacked(expressions)
parts = cellfun(@(part) full(part(:)), expressions, 'UniformOutput', false);
column = vertcat(parts{:});
end

function directions = basis(kind, shape)
n = shape(1);
units = speye(numel(zeros(shape)));
if strcmp(kind, 'real')
  directions = units;
elseif strcmp(kind, 'complex')
  directions = [units, 1i * units];
else
  [i, j] = find(triu(ones(n)));
  [upper, lower] = deal(units(:, i + n * j - n), units(:, j + n * i - n));
  directions = spones(upper + lower);
  if strcmp(kind, 'hermitian')
    directions = [directions, 1i * (upper(:, i < j) - lower(:, i < j))];
  end
end
end
