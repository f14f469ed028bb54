weir: 1
name: Fitting the by-product models to bottle tests (invented data)
extends: dosing

study:
  method: site-calibration
  bottle_tests:                      # or the name of a file with these columns
    - {toc: 1.6, uv254: 0.028, bromide: 0.025, pH: 7.8, temperature: 6, chlorine: 1.8, hours: 24, TTHM: 27, HAA5: 13}
    - {toc: 1.9, uv254: 0.035, bromide: 0.030, pH: 8.0, temperature: 8, chlorine: 2.0, hours: 96, TTHM: 61, HAA5: 18}
    - {toc: 2.4, uv254: 0.046, bromide: 0.025, pH: 8.0, temperature: 10, chlorine: 2.5, hours: 48, TTHM: 56, HAA5: 28}
    - {toc: 3.3, uv254: 0.071, bromide: 0.024, pH: 7.9, temperature: 11, chlorine: 3.3, hours: 96, TTHM: 108, HAA5: 42}
    - {toc: 3.6, uv254: 0.080, bromide: 0.026, pH: 8.1, temperature: 12, chlorine: 3.6, hours: 24, TTHM: 77, HAA5: 40}
    - {toc: 2.2, uv254: 0.040, bromide: 0.035, pH: 7.7, temperature: 16, chlorine: 2.3, hours: 72, TTHM: 72, HAA5: 24}
    - {toc: 1.8, uv254: 0.032, bromide: 0.040, pH: 8.0, temperature: 14, chlorine: 2.0, hours: 6, TTHM: 30, HAA5: 15}
    - {toc: 2.8, uv254: 0.058, bromide: 0.028, pH: 8.2, temperature: 15, chlorine: 3.0, hours: 120, TTHM: 112, HAA5: 41}
