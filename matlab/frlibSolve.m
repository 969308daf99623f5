function [x, y, info] = frlibSolve(varargin)
%FRLIBSOLVE Presolve, solve and check, with the arguments and results of SeDuMi.
%   [X, Y, INFO] = FRLIBSOLVE(A, B, C, K, PARS) takes all that sedumi takes, in each of
%   its calling forms, complex data included. It starts with the solver that is predicted
%   to be fastest, checks the answer on your problem, and tries others while that is unsure.
%   INFO describes the X and Y that you get, and INFO.numerr is 0 only if they are accurate.
%
%   PARS.eps, PARS.bigeps and PARS.maxiter bind every solver, and PARS.fid = 0 is silence.
%   SeDuMi gets the rest of PARS too. PARS.frlib is optional. It holds the options of
%   frlibPrg's Presolve, and
%     solver  the one that goes first: 'sedumi', 'sdpt3', 'mosek', 'csdp', 'sdpa',
%             'builtin', a handle with SeDuMi's arguments, or 'auto' ('auto')
%     side    'primal' or 'dual' where you need only x or only y, which can save a
%             second solve. The other may then be NaN ('auto')
%
%   INFO.frlib tells what was done: 'solver' is the one that answered, 'result' the verdict
%   in words, 'presolved' whether the answer comes from a reduced problem, 'message' why or
%   why not, 'objectiveError' an estimate of how far the value is from the optimum,
%   'barelyInfeasible' a side that is infeasible by too little for a proof, and 'warnings'
%   what else to know. docs/status.md explains them.
%
%   See also FRLIB, FRLIBPRG.

started = tic;
cpu = cputime();
call = sedumiCall(varargin);
stack = dbstack('-completenames');
callers = {stack.name};
% A solver that calls sedumi means the solver, and must not get the switch with itself as an option.
nested = any(strcmp({stack.file}, fullfile(fileparts(stack(1).file), 'private', 'runSolver.m')));
if strcmp(callers(min(2, end)), 'sedumi')
  if nested && ~isempty(realSedumi())
    [x, y, info] = feval(realSedumi(), call.arguments{:});
    return
  end
  tellOfLostOptions();
end
options = solveOptions(call.frlib, ~nested);
[solvers, first] = sessionSolvers(options.solver);
fid = call.fid * ~options.quiet;
try
  host = struct('fid', fid, 'answer', @(question) solveInSession(question, solvers, call));
  [reply, told] = callJava(solveRequest(call, options, first, solvers, callers), '', host);
  [x, y, info] = deal(reply.x, reply.y, reply.info);
  info.err = info.err.';
  info.frlib.presolved = logical(info.frlib.presolved);
  if reply.number > 0
    info = copyFields(told{reply.number}, info);
  end
  line = sprintf('%s; %s (%s)', info.frlib.message, info.frlib.result, info.frlib.solver);
catch failure
  [x, y, info] = withoutJava(failure, solvers, call);
  line = info.frlib.message;
end
info.wallsec = toc(started);
info.cpusec = cputime() - cpu;
info.timing = [0, info.wallsec, 0];
remembered('frlib4jLast', info);
if fid
  fprintf(fid, 'frlib: %s.\n', line);
  for k = 1:numel(info.frlib.warnings)
    fprintf(fid, 'frlib: warning: %s\n', info.frlib.warnings{k});
  end
end
end

function tellOfLostOptions()
state = switchState();
if ~state.isSet
  switchState(copyFields(state, struct('isSet', true)));
  warning('frlib:switch', ['The switch is on the path, but frlib on has not run in this session, so the default options hold. ' ...
                           'For the workers of parfor, run parfevalOnAll(@frlib, 0, ''on'', options).']);
end
end

function request = solveRequest(call, options, first, solvers, callers)
if isempty(call.K)
  error('frlib:input', 'The arguments must be SeDuMi''s: A, b, c, K and pars.');
end
% Java turns the matrix to fit K. As in SeDuMi, a square one is the transpose.
request = struct('action', 'wholeSolve', 'At', double(call.A), 'b', double(call.b), 'c', double(call.c), ...
                 'K', plainCone(call.K), 'pars', solverSettings(call.pars), 'first', first, ...
                 'inSession', {{solvers.name}}, 'toolbox', options.toolbox, 'callers', {callers});
request = copyFields(request, options.presolve);
end

function [x, y, info] = withoutJava(failure, solvers, call)
% Where Java cannot run or read the problem, your handle or else SeDuMi gets it as it is, and raises its own errors.
alone = solvers(find([solvers.takesAll], 1));
if isempty(alone) || strcmp(failure.identifier, 'frlib:solver')
  rethrow(failure);
end
[x, y, info] = runSolver(alone, call.arguments{:});
why = regexprep(failure.message, '\.?\s*$', '');
info.frlib = struct('presolved', false, 'message', ['not presolved: ' why], 'solver', alone.name, ...
                    'result', 'not checked', 'objectiveError', NaN, ...
                    'barelyInfeasible', '', 'warnings', {{'The answer is the solver''s own, and was not checked.'}});
end
