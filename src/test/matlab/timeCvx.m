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
for example = examples
  tell(log, example{1});
  setappdata(0, 'timeCvx', 0);
  try
    [status, value] = runAlone(example{1});
    tell(log, sprintf('%s;%g;%s;%.10g', example{1}, getappdata(0, 'timeCvx'), status, full(value(1))));
  catch
    % It needs what Octave lacks. Its model must not stay open for the next one.
    cvx___.problems = cvx___.problems([]);
  end
end
end

function [cvx_status, cvx_optval] = runAlone(example)
cd(fileparts(example));
cvx_precision('default');
rand('state', 1); %#ok<RAND>
randn('state', 1); %#ok<RAND>
% "clear all" would bring back CVX's default solver.
eval(regexprep(fileread(example), '(?m)^\s*clear\>[^\n]*', ''));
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
% Octave's setappdata goes through these two, with the handle 0.
for name = {'get', 'set'}
  standIn(folder, name{1}, sprintf('if isequal(varargin{1}, 0), [varargout{1:nargout}] = builtin(''%s'', varargin{:}); end', name{1}));
end
addpath(folder);
end

function standIn(folder, name, more)
file = fopen(fullfile(folder, [name '.m']), 'w');
fprintf(file, 'function varargout = %s(varargin)\nvarargout = num2cell(ones(1, nargout));\n%s\nend\n', name, more);
fclose(file);
end
