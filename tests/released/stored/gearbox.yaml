format: 1
name: Pump drive
service: auxiliary
prime_mover: electric_motor
P: 400
n_in: 980
nu_40: 150
lead_modification: crowning
stages:
  step-up:
    m_n: 6
    beta: 10
    driver: {z: 58, x: 0, b: 90, grade: 6, Rz_flank: 4, Rz_root: 16, treatment: carburised}
    idler: {z: 37, x: 0.1, b: 90, grade: 6, Rz_flank: 4, Rz_root: 16, treatment: carburised}
    driven: {z: 29, x: 0.2, b: 90, grade: 6, Rz_flank: 4, Rz_root: 16, treatment: carburised}
