function writeGallery(folder)
%WRITEGALLERY Save each model of the gallery. The hard ones get a folder of their own, with their values of b'y.

[~, ~] = mkdir(fullfile(folder, 'gallery'));
[~, ~] = mkdir(fullfile(folder, 'hard'));
values = fopen(fullfile(folder, 'hard', 'expected.tsv'), 'w');
fprintf(values, 'file\tvalue\n');
for name = frlibGallery()
  problem = frlibGallery(name{1});
  part = 'gallery';
  if isfield(problem, 'optimum')
    part = 'hard';
    fprintf(values, '%s.mat\t%s\n', name{1}, strrep(sprintf('%.12g', -problem.optimum), '-Inf', 'dual infeasible'));
  end
  save(fullfile(folder, part, [name{1} '.mat']), '-v7', '-struct', 'problem');
end
fclose(values);
end
