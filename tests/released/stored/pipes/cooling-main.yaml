format: 1
name: Cooling main
p: 4
D: 304
t: 6.5
R_e: 240
fluid: sea_water
