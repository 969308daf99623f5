function answer = solveReduced(reduced, solve, pars, side)
%SOLVEREDUCED Solve a reduced problem, and judge the solution on the original.
%   ANSWER has x, y, info and warnings. Its field missing is empty where that is a sure answer;
%   'x' or 'y' where only the other side is; and 'both' otherwise. Its field infeasible names a
%   side that is proved so without a ray, and refined is true where the built-in solver gave the
%   answer in the place of SOLVE. SIDE is the option of that name.

[xr, yr] = deal([]);
info = completeInfo(struct());
started = tic;
if ~reduced.isInfeasible()
  [xr, yr, info] = solve(reduced.A', reduced.b, reduced.c(:), reduced.K, pars);
  info = completeInfo(info);
end
[answer, result] = judged(reduced, xr, yr, info, side);
if strcmp(result, 'almost solved')
  % The last digits cost less from a second solver on this problem than from the first on the original.
  try
    [xr, yr] = reduced.Solve(struct('solver', 'builtin', 'timeLimit', max(1, toc(started))));
  catch
    return
  end
  [second, result] = judged(reduced, xr, yr, info, side);
  if strcmp(result, 'solved') && isempty(second.missing)
    answer = copyFields(second, struct('refined', true));
  end
end
end

function [answer, result] = judged(reduced, xr, yr, info, side)
given = struct('x', {xr}, 'y', {yr}, 'explain', 1);
% A solver can miss its own target and still solve the original, whose errors then decide.
if info.pinf || info.dinf || info.numerr == 2
  given.info = struct('pinf', info.pinf, 'dinf', info.dinf, 'numerr', info.numerr);
end
reply = recoverSides(reduced, given);
verdict = reply.verdict;
result = verdict.result;
answer = struct('x', reply.x.value, 'y', reply.y.value, 'info', info, 'missing', 'both', 'infeasible', '', ...
                'refined', false, 'warnings', {verdict.warnings});
[answer.info.pinf, answer.info.dinf, answer.info.numerr] = deal(0);
[m, n] = size(reduced.unreducedPrg.A);
if any(strcmp(result, {'primal infeasible', 'dual infeasible'}))
  [answer.x, answer.y, answer.info.feasratio] = deal(zeros(n, 1), zeros(m, 1), -1);
  ray = verdict.ray;
  if isempty(ray)
    [ray, answer.infeasible] = deal(NaN, strtok(result));
  else
    answer.missing = '';
  end
  if strcmp(result, 'primal infeasible')
    [answer.y, answer.info.pinf] = deal(answer.y + ray, 1);
  else
    [answer.x, answer.info.dinf] = deal(answer.x + ray, 1);
  end
elseif strcmp(result, 'solved')
  sides = 'xy';
  answer.missing = sides([~reply.x.ok, ~reply.y.ok]);
  if numel(answer.missing) == 2
    answer.missing = 'both';
  elseif strcmp(side, 'primal') && strcmp(answer.missing, 'y')
    [answer.y, answer.missing] = deal(NaN(m, 1), '');
  elseif strcmp(side, 'dual') && strcmp(answer.missing, 'x')
    [answer.x, answer.missing] = deal(NaN(n, 1), '');
  end
end
if isfield(info, 'err')
  answer.info.err = verdict.dimacs(:).';
end
end
