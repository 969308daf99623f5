function testDual()
%TESTDUAL The paper's examples, which reduce the dual.

prg = fixture('test-fixtures/paper-dd.mat');
for approx = {'dd', 'sdd', 'psd', {[1; 1; 0; 0], [0; 0; 1; 1]}}
  prgR = prg.ReduceDual(approx{1}, struct('removeDualEq', 1));
  [~, yr] = prgR.Solve();
  expect(prgR.RecoverDual(yr), [1; 1; 0], 1e-9);
end
changes = prgR.RowChanges();
expect(changes, struct('dropped', zeros(1, 0), 'tied', {{[1 2], [3 4]}}));
expect(any(strfind(evalc('prgR.RowChanges({''1'', ''x'', ''y'', ''xy''})'), '+1 (1) -1 (x)')), true);
x = prg.FindDualFace();
expect([norm(prg.A * x), prg.c * x, rank(reshape(x, 4, 4))], [0 0 2], 1e-12);

prg = fixture('test-fixtures/paper-recovery.mat');
prgR = prg.ReduceDual('d');
[x, x0, ok] = prgR.RecoverPrimal([0; 0; -2; -1; 0]);
expect({ok, prg.CheckPrimal(x, 1e-12), x0}, {true, true, [0; 0; 0; 0; 0; -1; 0; -1; -1]});
[x, ~, ok, reason] = prgR.Recover([-2; 0; 0; -1; 0], zeros(3, 1));
expect({ok, x, reason(1:17), prgR.RecoveryGuaranteed()}, {false, [], 'Condition 1 fails', false});
extended = prgR.RecoverExtended([-2; 0; 0; -1; 0], []);
expect(full(prg.A * extended.M), [zeros(3, 1) prg.b]);
sure = prg.ReduceDual('d', struct('guaranteeRecovery', 1));
expect(sure.RecoveryGuaranteed(), true);

% [y1 1 0; 1 y2 0; 0 0 -y2] is infeasible.
prg = frlibPrg(-[1 0 0 0 0 0 0 0 0; 0 0 0 0 1 0 0 0 -1], [], [0 1 0; 1 0 0; 0 0 0], struct('s', 3));
prgR = prg.ReduceDual('d');
[~, ~, info] = prgR.Solve();
expect([prgR.isInfeasible() info.dinf], [1 1]);

% Minimise -X22 with X11 = 0: the ray that shows the dual infeasible comes back.
prg = frlibPrg([1 0 0 0], 0, [0 0 0 -1], struct('s', 2));
prgR = prg.ReducePrimal('d');
[xr, yr, info] = prgR.Solve(struct('solver', 'builtin'));
[~, ~, ~, ~, verdict] = prgR.Recover(xr, yr, [], info);
expect(verdict.result, 'dual infeasible');
expect(verdict.ray, [0; 0; 0; 1], 1e-9);
end
