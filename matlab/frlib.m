function info = frlib(action, options)
%FRLIB A presolver and solver for semidefinite programs (frlib4j).
%   FRLIB ON sends each call of sedumi to frlibSolve, whoever makes it: YALMIP,
%   SOSTOOLS, GloptiPoly or your own script. Nothing else needs to change.
%
%     frlib on
%     optimize(constraints, objective, sdpsettings('solver', 'sedumi'));
%     frlib off
%
%   FRLIB STATUS tells whether it is on. FRLIB('on', OPTIONS) sets the options of
%   frlibSolve until FRLIB OFF. The switch outlives "clear all", but not the session.
%   INFO = FRLIB('last') is the info of the last solve, which toolboxes do not pass on.
%
%   With CVX, run cvx_setup once, and then choose "cvx_solver frlib".
%   In a script, [x, y, info] = frlibSolve(A, b, c, K) stands for sedumi, and frlibPrg
%   gives each step on its own.
%
%   frlibTests checks the installation. docs/solving.md has the options, and
%   docs/status.md each status and warning.
%
%   See also FRLIBSOLVE, FRLIBPRG, FRLIBYALMIP, FRLIBTESTS.

if nargin == 0
  help('frlib');
  return
elseif nargin < 2
  options = [];
end
action = plainText(action);
if isequal(action, 'on')
  switchOn(options);
elseif isequal(action, 'off') && nargin == 1
  switchOff();
elseif isequal(action, 'status') && nargin == 1
  printStatus();
elseif isequal(action, 'last') && nargin == 1
  info = remembered('frlib4jLast');
else
  error('frlib:input', 'Use frlib on, frlib(''on'', options), frlib off, frlib status or frlib last.');
end
end

function on = isOn()
on = any(strcmp(switchFolder(), strsplit(path(), pathsep())));
end

function switchOff()
[folder, alone] = switchFolder();
own = intersect({folder, alone}, strsplit(path(), pathsep()));
if ~isempty(own)
  rmpath(own{:});
end
switchState([]);
end

function switchOn(options)
earlier = switchState();
if isempty(options)
  options = earlier.options;
end
checked = solveOptions(options, false);
solvers = sessionSolvers(checked.solver);
requireJava(any([solvers.takesAll]));
switchOff();
[folder, alone] = switchFolder();
if isempty(realSedumi())
  addpath(alone);
end
addpath(folder);
switchState(struct('isSet', true, 'options', options));
if ~strcmp(which('sedumi'), fullfile(folder, 'sedumi.m'))
  warning('frlib:sedumi', 'The sedumi.m in the current folder comes before frlib. Change to another folder.');
end
end

function requireJava(hasSolver)
try
  callJava(struct('action', 'ping'));
catch failure
  if ~hasSolver
    rethrow(failure);
  end
  warning('frlib:java', 'Until this is mended, each call goes to SeDuMi alone. %s', failure.message);
end
end

function printStatus()
if ~isOn()
  fprintf('frlib is off.\n');
  return
elseif strcmp(which('sedumi'), fullfile(switchFolder(), 'sedumi.m'))
  fprintf('frlib is on: each call of sedumi goes through frlibSolve.\n');
else
  fprintf('frlib is on, but %s now comes before it. Run frlib on again.\n', which('sedumi'));
end
state = switchState();
[~, file] = realSedumi();
if ~isempty(file)
  fprintf('  SeDuMi: %s\n', file);
end
if ~state.isSet
  fprintf('  with the default options, as frlib on has not run in this session\n');
end
for name = fieldnames(state.options).'
  fprintf('  %s: %s\n', name{1}, strtrim(evalc('disp(state.options.(name{1}))')));
end
end
