function may = mayMeanOtherSide(prg, side, opts)
%MAYMEANOTHERSIDE Whether the caller's model may be the other side than the one named.
%   A side without an objective is a feasibility problem, and so the caller's question. But YALMIP
%   states its models as the dual, and SOSTOOLS as the primal, whatever their objectives.

toolbox = callingToolbox(opts, {'callsedumi', 'sossolve'});
if strcmp(side, 'primal')
  may = strcmp(toolbox, 'yalmip') || nnz(prg.c) > 0;
else
  may = strcmp(toolbox, 'sostools') || nnz(prg.b) > 0;
end
end
