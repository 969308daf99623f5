function timeCvx(solver, examples, log)
%TIMECVX Run scripts of CVX, and log the seconds that the solver takes in each, with the last status and value.
%   A line with the script's name comes before it starts, so that a watcher can tell where it hangs.

global cvx___ %#ok<*GVMIS>
warning('off', 'all');
cvx_setup();
cvx_solver(solver);
chosen = cvx___.solvers.selected;
solve = cvx___.solvers.list(chosen).solve;
cvx___.solvers.list(chosen).solve = @(varargin) timed(solve, varargin);
hidePlots(fullfile(fileparts(log), 'plots'));
fresh = cvx___;
for example = examples
  % An example must not leave its precision, or after an error its open model, to the next one.
  cvx___ = fresh;
  tell(log, example{1});
  setappdata(0, 'timeCvx', 0);
  try
    [status, value] = runAlone(example{1});
    tell(log, sprintf('%s;%g;%s;%.10g', example{1}, getappdata(0, 'timeCvx'), status, full(value(1))));
  catch failure
    tell(log, ['  ' strtok(failure.message, [';' char(10)])]);
  end
end
end

function [cvx_status, cvx_optval] = runAlone(example)
cd(fileparts(example));
% An example that sets the seed of randn switches rand to its old generator too.
rand('seed', 1); %#ok<RAND>
randn('seed', 1); %#ok<RAND>
rand('state', 1); %#ok<RAND>
randn('state', 1); %#ok<RAND>
eval(code(example));
end

function text = code(example)
text = fileread(example);
% Some comments are in Latin-1, which Octave's patterns refuse.
text(text > 127) = '?';
% "clear all" would bring back CVX's default solver.
text = regexprep(text, '(?m)^\s*clear\>[^\n]*', '');
end

function varargout = timed(solve, given)
started = tic;
[varargout{1:nargout}] = solve(given{:});
setappdata(0, 'timeCvx', getappdata(0, 'timeCvx') + toc(started));
end

function tell(log, line)
file = fopen(log, 'a');
fprintf(file, '%s\n', line);
fclose(file);
end

function hidePlots(folder)
% There is no screen, so functions that do nothing stand in front of those that draw.
[~, ~] = mkdir(folder);
for name = strsplit(['axis bar box cla clf close colorbar colormap contour contourf drawnow figure fill gca gcf gplot grid ' ...
    'hist hold image imagesc legend line loglog mesh patch pause plot plot3 polar print quiver rectangle scatter semilogx ' ...
    'semilogy shading spy stairs stem subplot surf text title view xlabel xlim ylabel ylim zlabel'])
  standIn(folder, name{1}, '');
end
% Octave's setappdata goes through these two, with the handle 0. CVX asks for a property that Octave lacks.
for name = {'get', 'set'}
  standIn(folder, name{1}, ['if isequal(varargin{1}, 0) && ~any(strcmpi(varargin, ''FormatSpacing'')), ' ...
                            '[varargout{1:nargout}] = builtin(''' name{1} ''', varargin{:}); end']);
end
addpath(folder);
end

function standIn(folder, name, more)
file = fopen(fullfile(folder, [name '.m']), 'w');
fprintf(file, 'function varargout = %s(varargin)\nvarargout = repmat({ones(1, 4)}, 1, nargout);\n%s\nend\n', name, more);
fclose(file);
end
