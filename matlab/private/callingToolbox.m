function toolbox = callingToolbox(opts, entries)
%CALLINGTOOLBOX 'yalmip' or 'sostools' where the problem is that toolbox's, and else ''.
%   OPTS.toolbox says so. Neither toolbox sets it, so by default the call stack tells. ENTRIES names
%   the function to look for of each: by default, those of their hooks for frlib.

if nargin < 2
  entries = {'callfrlib', 'frlib_pre'};
end
stack = dbstack();
if isfield(opts, 'toolbox') && ~isempty(opts.toolbox)
  toolbox = plainText(opts.toolbox);
  if ~ischar(toolbox) || ~any(strcmpi(toolbox, {'yalmip', 'sostools', 'none'}))
    error('frlib:input', 'The option toolbox must be yalmip, sostools or none.');
  end
  toolbox = strrep(lower(toolbox), 'none', '');
elseif any(strcmp({stack.name}, entries{1}))
  toolbox = 'yalmip';
elseif any(strcmp({stack.name}, entries{2}))
  toolbox = 'sostools';
else
  toolbox = '';
end
end
