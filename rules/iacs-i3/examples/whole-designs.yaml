format: 1
source: "A separate calculation of the example by another model, with invented inputs; not a published rating"
design: tug-ice
examples:
  - expect: {Q_emax: 113.446, Q_max: 226.254, Q_peak: 249.198, Q_Amax: 67.876, k_2_ice: 0.714286, N_ice: 1.80375e7}
  - expect: {pinion.S_H_reached: 1.1803, wheel.S_H_reached: 1.2361, pinion.S_F_reached: 1.4398, wheel.S_F_reached: 1.2634}
  - expect: {pinion.pitting: 1.01669, wheel.bending: 1.18727}
  - reading: whole-rise
    expect: {pinion.S_H_reached: 1.2058, wheel.S_H_reached: 1.2578, pinion.S_F_reached: 1.7092, wheel.S_F_reached: 1.4927}
