% frlib4j: a presolver and solver for semidefinite programs.
% Version 0.4.0 25-Dec-2026
%
% In front of a solver
%   frlib            - Send each call of sedumi through the presolver: frlib on, frlib off.
%   frlibSolve       - Presolve, solve and recover, with SeDuMi's arguments and results.
%   cvx_solver_shim  - Let cvx_setup find the solver frlib.
%
% Step by step
%   frlibPrg         - A semidefinite program in SeDuMi's form, to be reduced.
%   frlibReducedPrg  - A reduced problem, and the way back from its solution.
%   reducedPrimalPrg - A reduced problem whose primal solution is sure to come back.
%   reducedDualPrg   - A reduced problem whose dual solution is sure to come back.
%   frlibFace        - One face in the chain of a facial reduction.
%   frlibYalmip      - Reduce a YALMIP model without solving it.
%
% Installation
%   frlibTests       - Check the installation, and say what is missing.
