function [x, y, info] = frlibSolve(varargin)
%FRLIBSOLVE Presolve, solve and recover, with the arguments and results of SeDuMi.
%   [X, Y, INFO] = FRLIBSOLVE(A, B, C, K, PARS) takes all that sedumi takes, in each of
%   its calling forms, complex data included. X, Y and INFO belong to your problem, and
%   so do the rays of an infeasible one. Where the presolve gains nothing, fails, or
%   loses a side, the solver gets your problem as it is.
%
%   PARS.frlib is optional. It holds the options of frlibPrg's Presolve, and
%     solver  'sedumi', 'sdpt3', 'csdp', 'sdpa', 'builtin', or a handle with SeDuMi's
%             arguments (SeDuMi where it is on the path, and else 'builtin')
%     side    'primal' or 'dual' where you need only x or only y, which can save a
%             second solve. The other may then be NaN ('auto')
%     always  1 presolves even a problem that is too small to gain time (0)
%   The rest of PARS goes to that solver. With PARS.fid = 0 nothing is printed.
%
%   INFO.frlib tells what was done: 'presolved' is true where the answer comes from a
%   reduced problem, 'message' says why or why not, and 'warnings' what else to know.
%
%   See also FRLIB, FRLIBPRG.

started = tic;
call = sedumiCall(varargin);
options = solveOptions(call.frlib);
options.needed = options.presolve.side;
[solve, options.presolve.solver] = solverHandle(options.solver);
if ~options.always && isSmall(call)
  done = outcome(false, 'too small to gain');
else
  [done, answer] = throughPresolve(call, options, solve);
end
if ~done.presolved
  [x, y, info] = solve(call.arguments{:});
elseif isempty(answer.missing)
  [x, y, info] = deal(answer.x, answer.y, answer.info);
else
  [x, y, info, done] = withOriginal(answer, done, solve, call);
end
info.frlib = done;
if done.presolved
  info.wallsec = toc(started);
end
if call.fid ~= 0 && ~options.quiet
  fprintf(call.fid, 'frlib: %s.\n', done.message);
end
end

function small = isSmall(call)
% SeDuMi needs a few tenths of a second for these, whatever their structure.
small = ~isempty(call.K) && min(size(call.A)) <= 100 && max(size(call.A)) <= 2500;
end

function done = outcome(presolved, message)
done = struct('presolved', presolved, 'message', message, 'warnings', {{}});
end

function [done, answer] = throughPresolve(call, options, solve)
% Whatever goes wrong here, the solver alone still gets its turn, and raises its own errors.
answer = [];
try
  % SeDuMi takes a square matrix for the transpose.
  A = call.A;
  if size(A, 1) == size(A, 2)
    A = A';
  end
  prg = frlibPrg(A, call.b, call.c, call.K);
  % Whoever calls sedumi gets SeDuMi's layout, even from inside a toolbox's own hook.
  reduced = prg.Presolve(copyFields(options.presolve, struct('toolbox', 'none')));
  if reduced.noReductions() && ~reduced.isInfeasible()
    done = outcome(false, 'nothing to gain');
    return
  end
  answer = solveReduced(reduced, solve, call.pars, options.needed);
  done = outcome(true, sprintf('%s became %s', sizes(prg), sizes(reduced)));
  done.warnings = answer.warnings;
  if answer.refined
    done.message = [done.message ', which the built-in solver finished'];
  end
  side = answer.infeasible;
  if ~isempty(side) && strcmp(options.presolve.side, 'auto') && mayMeanOtherSide(prg, side, options.presolve)
    % Beside a weakly infeasible side, the other can have a face with a finite value, which the caller may be after.
    options.presolve.side = strrep('primaldual', side, '');
    [other, onFace] = throughPresolve(call, options, solve);
    if other.presolved && any(strcmp(onFace.missing, {'x', 'y'}))
      [done, answer] = deal(other, onFace);
      done.warnings{end + 1} = sprintf('The %s is infeasible, but no ray shows it.', side);
      done.message = sprintf('the %s is weakly infeasible; for the %s, %s', side, options.presolve.side, done.message);
    end
  end
catch failure
  done = outcome(false, ['not presolved: ' regexprep(failure.message, '\.?\s*$', '')]);
end
end

function text = sizes(prg)
text = sprintf('%d equations with blocks up to order %d', numel(prg.b), max([1, prg.K.s]));
end

function [x, y, info, done] = withOriginal(answer, done, solve, call)
% A side that was solved on its face stands: without an interior, it is the original that misleads.
[x, y, info] = solve(call.arguments{:});
claimsInfeasible = isfield(info, 'pinf') && info.pinf || isfield(info, 'dinf') && info.dinf;
if ~isempty(answer.infeasible) && ~claimsInfeasible
  [x, y, info] = deal(answer.x, answer.y, answer.info);
  done.message = sprintf('the %s is infeasible, but no ray shows it', answer.infeasible);
  return
elseif strcmp(answer.missing, 'both') || claimsInfeasible
  [done.presolved, done.message] = deal(false, 'the reduced problem gave no sure answer, so the original was solved');
  return
elseif strcmp(answer.missing, 'y')
  x = answer.x;
else
  y = answer.y;
end
done.message = sprintf('%s, but %s did not come back, and is from the original', done.message, answer.missing);
end
