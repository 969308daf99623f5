function testGallery()
%TESTGALLERY Each model of the gallery is solved, by a check of its own, and the hard ones have their optimum.

addpath(fullfile(fileparts(fileparts(which('frlibSolve'))), 'examples', 'gallery'));
% These two follow from theory: the root of 41, and the worst case 1 / (4 N + 2) of N gradient steps.
known = struct('thetaPaley', -sqrt(41), 'gradientMethod', -1 / 62);
for name = frlibGallery()
  p = frlibGallery(name{1});
  [x, y, info] = frlibSolve(p.At, p.b, p.c, p.K, struct('fid', 0));
  fprintf('%s\n', name{1});
  if isfield(known, name{1})
    p.optimum = known.(name{1});
  end
  if ~isfield(p, 'optimum')
    expect([info.numerr, info.pinf, info.dinf], [0 0 0]);
    expect(real(p.At' * x), p.b, 1e-6 * (1 + norm(p.b)));
    expect(real(p.c' * x), p.b' * y, 1e-5 * (1 + abs(p.b' * y)));
  elseif isinf(p.optimum)
    expect([info.numerr, info.pinf, info.dinf], [0 0 1]);
  else
    expect([info.numerr, info.pinf, info.dinf], [0 0 0]);
    expect(-p.b' * y, p.optimum, 1e-5 * abs(p.optimum));
  end
end
expectError(@() frlibGallery('maxcut'), 'frlib:input', 'maxCut');
end
