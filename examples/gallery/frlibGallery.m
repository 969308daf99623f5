function problem = frlibGallery(name)
%FRLIBGALLERY Models to try frlib4j on, as a modelling tool would hand them to SeDuMi.
%   FRLIBGALLERY() lists their names, and P = FRLIBGALLERY(NAME) builds one. No toolbox is needed.
%
%     p = frlibGallery('beamforming');
%     [x, y, info] = frlibSolve(p.At, p.b, p.c, p.K);     % or sedumi(p.At, p.b, p.c, p.K)
%
%   The model's variables are y, and it minimises -b'y. The hard models also have P.optimum,
%   which is known without a solver, and is Inf for an infeasible model.
%   The models stand in the folder private, by their fields.

models = [controlModels(), polynomialModels(), graphModels(), quantumModels(), signalModels(), hardModels()];
names = cellfun(@func2str, models, 'UniformOutput', false);
if nargin == 0
  problem = names;
elseif any(strcmp(name, names))
  problem = feval(models{strcmp(name, names)});
else
  error('frlib:input', 'There is no such model. The models are %s.', strjoin(names, ', '));
end
end
