function models = signalModels()
%SIGNALMODELS Signal processing and statistics.
models = {@beamforming, @phaseRetrieval, @lineSpectrum, @sparseComponent, @nearestCorrelation, @experimentDesign, @lowPassFilter};
end

function H = channels(m, n, seed)
H = (drawn(m, n, seed) + 1i * drawn(m, n, seed + 1)) / sqrt(2);
end

function problem = beamforming()
% The least power with which 48 antennas serve four users, as its dual: the users' uplink powers.
[n, users] = deal(48, 4);
H = channels(n, users, 71);
noise = @(p, k) eye(n) + H * diag(p .* (1 - 1.1 * ((1:users)' == k))) * H';
problem = stated({'real', [users 1]}, @(p) [
  {'minimize', -sum(p); 'nonnegative', p}
  repmat({'psd'}, users, 1), arrayfun(@(k) noise(p, k), (1:users)', 'UniformOutput', false)]);
end

function problem = phaseRetrieval()
% PhaseLift for a signal of length 32 from 160 magnitudes, as its dual.
[n, m] = deal(32, 160);
H = channels(n, m, 73);
measured = abs(H' * channels(n, 1, 75)) .^ 2;
problem = stated({'real', [m 1]}, @(y) {'minimize', -measured' * y; 'psd', eye(n) - H * (y .* H')});
end

function problem = lineSpectrum()
% Denoising of three sinusoids by the atomic norm.
n = 64;
signal = sum(exp(2i * pi * (0:n - 1)' * [0.11 0.37 0.62]), 2) + channels(n, 1, 77) / 5;
problem = stated({'real', 1; 'complex', [n - 1, 1]; 'complex', [n 1]; 'real', 1}, @(u0, u, x, t) {
  'minimize', u0 + t
  'cone', [1.5; real(x - signal); imag(x - signal)]
  'psd', [toeplitz([u0; u], [u0; u]'), x; x', t]});
end

function problem = sparseComponent()
% A sparse principal component, as its dual.
n = 40;
samples = drawn(n, 60, 79) + [ones(5, 1); zeros(n - 5, 1)] * drawn(1, 60, 80);
upper = triu(true(n));
problem = stated({'symmetric', n; 'real', 1}, @(U, bound) {
  'minimize', bound
  'nonnegative', [0.2 - U(upper); 0.2 + U(upper)]
  'psd', bound * eye(n) - samples * samples' / 60 - U});
end

function problem = nearestCorrelation()
n = 40;
G = drawn(n, n, 81) / 4;
G = G + G';
upper = triu(true(n), 1);
problem = stated({'symmetric', n; 'real', 1}, @(X, distance) {
  'minimize', distance
  'zero', diag(X) - 1
  'cone', [distance; X(upper) - G(upper)]
  'psd', X});
end

function problem = experimentDesign()
% The shares of 400 experiments that maximise the least eigenvalue of the information matrix.
[n, m] = deal(30, 400);
V = drawn(n, m, 82);
problem = stated({'real', [m 1]; 'real', 1}, @(share, least) {
  'minimize', -least
  'zero', sum(share) - 1
  'nonnegative', share
  'psd', V * (share .* V') - least * eye(n)});
end

function problem = lowPassFilter()
% The 60 taps whose response is nearest to a delayed low pass, at 200 frequencies.
n = 60;
w = pi * [linspace(0, 0.3, 70), linspace(0.36, 1, 130)]';
response = exp(-1i * w * (0:n - 1));
wanted = exp(-20i * w) .* (w < 0.33 * pi);
cones = @(miss, ripple) num2cell([ripple + 0 * w, real(miss), imag(miss)], 2);
problem = stated({'real', [n 1]; 'real', 1}, @(taps, ripple) [
  {'minimize', ripple}
  repmat({'cone'}, size(w)), cones(response * taps - wanted, ripple)]);
end
