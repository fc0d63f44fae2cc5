# An invented example, not a real product: the gear of the harbour tug, with Polar Class PC7.
format: 1
name: Harbour tug reduction gear, PC7
example: true
service: main_propulsion
prime_mover: diesel
coupling: high_elastic
P: 3000
n_1: 1000
life_hours: 60000
nu_40: 150
m_n: 10
alpha_n: 20
beta: 12
a: 640
lead_modification: crowning
tip_relief: true
pinion:
  z: 25
  x: 0.35
  b: 190
  dedendum: 1.4
  root_radius: 0.38
  grade: 5
  Rz_flank: 3.2
  Rz_root: 16
  treatment: carburised
  HRC: 60
  core_HRC: 34
  CrNiMo: true
wheel:
  z: 99
  b: 180
  dedendum: 1.4
  root_radius: 0.38
  grade: 6
  Rz_flank: 4
  Rz_root: 16
  treatment: carburised
  HRC: 60
  core_HRC: 34
  CrNiMo: true
  duty: reversing
ice:
  class: PC7
  ducted: false
  pitch: controllable
  D: 2.8
  d: 0.84
  P_07: 2.52
  Z: 4
  h_0: 3.2
  position: centre
  azimuthing: false
  icebreaker: false
  resonance: false
  I: 2400
  I_t: 4000
