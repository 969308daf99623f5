% The max-cut relaxation of a graph with 60 nodes, by SeDuMi and by frlib4j.
%
% YALMIP hands SeDuMi an equation for each of the 1,830 entries of X. The dualized
% problem has 60. YALMIP and SeDuMi must be on the path. The first solve with frlib4j
% also starts Java.

W = triu(sin((1:60)' .^ 2 * (1:60)) > 0.5, 1);
X = sdpvar(60);
constraints = [X >= 0, diag(X) == 1];
objective = -sum(sum(W .* (1 - X))) / 2;

for state = {'off', 'on', 'on'}
  started = tic;
  frlib(state{1});
  result = optimize(constraints, objective, sdpsettings('solver', 'sedumi'));
  fprintf('frlib %s: the bound is %.3f, after %.2f s in the solver and %.1f s in all\n', ...
          state{1}, -value(objective), result.solvertime, toc(started));
end
frlib('off');
