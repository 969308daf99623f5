function timeSolves(files)
%TIMESOLVES Solve the MAT files twice by frlibSolve, and print a line for each solve, as the benchmark reads it.

for file = [files, files]
  given = load(file{1});
  if isfield(given, 'At')
    given.A = given.At;
  end
  started = tic;
  [x, y, info] = frlibSolve(given.A, given.b, given.c, given.K, struct('fid', 0));
  seconds = toc(started);
  values = full(real([given.c(:)' * x, given.b(:)' * y]));
  fprintf('timed %g %.12g %.12g %d %d %d %d\n', seconds, values, info.pinf, info.dinf, info.numerr, info.iter);
end
end
