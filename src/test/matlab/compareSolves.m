function compareSolves(cases, solve, heading, excused)
%COMPARESOLVES Solve each case without and with frlib, and fail where frlib makes one worse.
%   SOLVE(CASE, USEFRLIB) returns the errors in the status, value, residuals and duals. One is
%   worse if it is larger with frlib, and above 1e-6. EXCUSED lists, as 'case: measure', the
%   limits of the toolboxes' hooks in docs/matlab.md. Even there, duals must be NaN or within Recover's tolerance,
%   if the solver's own are right to a digit.

measures = {'status', 'value', 'residual', 'duals'};
fprintf('%-26s%-36s%s\n', heading, 'alone', 'with frlib');
fprintf('%-26s%s\n', '', sprintf('%-9s', measures{:}, measures{:}));
worse = {};
better = 0;
for k = 1:numel(cases)
  name = regexprep(func2str(cases{k}), '^@', '');
  alone = errorsOf(solve, cases{k}, false);
  behind = errorsOf(solve, cases{k}, true);
  larger = behind > max(alone, 1e-6);
  better = better + (any(alone > max(behind, 1e-6)) && ~any(larger));
  if isfinite(behind(4)) && behind(4) > 1e-4 && ~(isfinite(alone(4)) && alone(4) > 1)
    excused = setdiff(excused, {[name ': duals']});
  end
  worse = [worse, cellfun(@(measure) [name ': ' measure], measures(larger), 'UniformOutput', false)]; %#ok<AGROW>
  fprintf('%-26s%s%s\n', name, sprintf('%-9.1g', alone, behind), strjoin(measures(larger), ' '));
end
known = ismember(worse, excused);
fprintf('%d cases: %d better, %d worse. Documented exceptions: %s\n', ...
        numel(cases), better, nnz(~known), strjoin(worse(known), ', '));
worse = worse(~known);
if ~isempty(worse)
  error('test:failed', 'Worse with frlib: %s.', strjoin(worse, ', '));
end
end

function errors = errorsOf(solve, one, useFrlib) %#ok<INUSD>
errors = [];
evalc('errors = full(solve(one, useFrlib));');
errors(isnan(errors)) = Inf;
end
