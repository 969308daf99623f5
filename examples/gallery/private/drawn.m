function numbers = drawn(m, n, seed)
%DRAWN Numbers that look normally distributed, and are the same in MATLAB and Octave.

state = 48271 * seed;
uniform = zeros(m, n);
for k = 1:m * n
  state = mod(48271 * state, 2147483647);
  uniform(k) = state / 2147483647;
end
numbers = sqrt(2) * erfinv(2 * uniform - 1);
end
