import type { Fraction } from "@measurand/core";

/** What the exact constants are worked out from, in SI units. */
export interface Basis {
  readonly pi: Fraction;
  readonly c: Fraction;
  readonly h: Fraction;
  readonly e: Fraction;
  readonly k: Fraction;
  readonly avogadro: Fraction;
  /** The room that one particle of an ideal gas has at 273.15 K and 101.325 kPa. */
  readonly gasVolume: Fraction;
  /** Where Planck's law peaks: the roots of x = 5(1 − e⁻ˣ) and x = 3(1 − e⁻ˣ). */
  readonly wavelengthPeak: Fraction;
  readonly frequencyPeak: Fraction;
}

export interface Row {
  /** Separated by spaces. Each also counts without its underscore: `eps_0` as `eps0`. */
  readonly symbols: string;
  readonly description: string;
  readonly unit: string;
  readonly value: string | ((basis: Basis) => Fraction);
  /** The standard uncertainty. An exact constant has none. */
  readonly uncertainty?: string;
}

// The CODATA 2022 recommended values, as NIST publishes them at physics.nist.gov/constants.
// biome-ignore format: a table
export const CODATA = {
  // Exact, since they define the SI's units (the SI Brochure, 9th edition, table 1).
  speedOfLight: { symbols: "c", description: "speed of light in vacuum", unit: "m/s", value: "299792458" },
  planck: { symbols: "h", description: "Planck constant", unit: "J*s", value: "6.62607015e-34" },
  elementaryCharge: { symbols: "e", description: "elementary charge", unit: "C", value: "1.602176634e-19" },
  boltzmann: { symbols: "k k_B", description: "Boltzmann constant", unit: "J/K", value: "1.380649e-23" },
  avogadro: { symbols: "N_A", description: "Avogadro constant", unit: "1/mol", value: "6.02214076e23" },
  cesiumFrequency: { symbols: "nu_Cs", description: "hyperfine transition frequency of Cs-133", unit: "Hz", value: "9192631770" },
  luminousEfficacy: { symbols: "K_cd", description: "luminous efficacy", unit: "lm/W", value: "683" },
  // Exact by convention.
  standardGravity: { symbols: "g g_n", description: "standard acceleration of gravity", unit: "m/s2", value: "9.80665" },
  standardAtmosphere: { symbols: "p_atm", description: "standard atmosphere", unit: "Pa", value: "101325" },
  standardPressure: { symbols: "p_0", description: "standard-state pressure", unit: "Pa", value: "100000" },
  // Exact, and worked out here: CODATA's table cuts them off after ten digits.
  reducedPlanck: { symbols: "hbar ħ", description: "reduced Planck constant", unit: "J*s", value: ({ h, pi }): Fraction => h.div(pi.mul(2n)) },
  molarGas: { symbols: "R", description: "molar gas constant", unit: "J/(mol*K)", value: ({ avogadro, k }): Fraction => avogadro.mul(k) },
  faraday: { symbols: "F", description: "Faraday constant", unit: "C/mol", value: ({ avogadro, e }): Fraction => avogadro.mul(e) },
  stefanBoltzmann: { symbols: "sigma σ", description: "Stefan-Boltzmann constant", unit: "W/(m2*K4)", value: ({ c, h, k, pi }): Fraction => pi.pow(5n).mul(k.pow(4n)).mul(2n).div(h.pow(3n).mul(c).mul(c).mul(15n)) },
  firstRadiation: { symbols: "c_1", description: "first radiation constant", unit: "W*m2", value: ({ c, h, pi }): Fraction => pi.mul(h).mul(c).mul(c).mul(2n) },
  secondRadiation: { symbols: "c_2", description: "second radiation constant", unit: "m*K", value: ({ c, h, k }): Fraction => h.mul(c).div(k) },
  wienWavelength: { symbols: "b", description: "Wien wavelength displacement law constant", unit: "m*K", value: ({ c, h, k, wavelengthPeak }): Fraction => h.mul(c).div(k).div(wavelengthPeak) },
  wienFrequency: { symbols: "b_nu", description: "Wien frequency displacement law constant", unit: "Hz/K", value: ({ frequencyPeak, h, k }): Fraction => k.mul(frequencyPeak).div(h) },
  molarVolume: { symbols: "V_m", description: "molar volume of ideal gas (273.15 K, 101.325 kPa)", unit: "m3/mol", value: ({ avogadro, gasVolume }): Fraction => avogadro.mul(gasVolume) },
  molarVolumeAt100kPa: { symbols: "V_m100", description: "molar volume of ideal gas (273.15 K, 100 kPa)", unit: "m3/mol", value: ({ avogadro, gasVolume }): Fraction => avogadro.mul(gasVolume).mul(101325n).div(100000n) },
  loschmidt: { symbols: "n_0", description: "Loschmidt constant (273.15 K, 101.325 kPa)", unit: "1/m3", value: ({ gasVolume }): Fraction => gasVolume.inverse() },
  josephson: { symbols: "K_J", description: "Josephson constant", unit: "Hz/V", value: ({ e, h }): Fraction => e.mul(2n).div(h) },
  vonKlitzing: { symbols: "R_K", description: "von Klitzing constant", unit: "ohm", value: ({ e, h }): Fraction => h.div(e).div(e) },
  magneticFluxQuantum: { symbols: "Phi_0 Φ_0", description: "magnetic flux quantum", unit: "Wb", value: ({ e, h }): Fraction => h.div(e).div(2n) },
  conductanceQuantum: { symbols: "G_0", description: "conductance quantum", unit: "S", value: ({ e, h }): Fraction => e.mul(e).mul(2n).div(h) },
  // Measured.
  gravitation: { symbols: "G", description: "Newtonian constant of gravitation", unit: "m3/(kg*s2)", value: "6.67430e-11", uncertainty: "1.5e-15" },
  vacuumPermittivity: { symbols: "epsilon_0 eps_0 ε_0", description: "vacuum electric permittivity", unit: "F/m", value: "8.8541878188e-12", uncertainty: "1.4e-21" },
  vacuumPermeability: { symbols: "mu_0 μ_0", description: "vacuum magnetic permeability", unit: "N/A2", value: "1.25663706127e-6", uncertainty: "2.0e-16" },
  vacuumImpedance: { symbols: "Z_0", description: "characteristic impedance of vacuum", unit: "ohm", value: "376.730313412", uncertainty: "5.9e-8" },
  fineStructure: { symbols: "alpha α", description: "fine-structure constant", unit: "one", value: "7.2973525643e-3", uncertainty: "1.1e-12" },
  inverseFineStructure: { symbols: "alpha_inv", description: "inverse fine-structure constant", unit: "one", value: "137.035999177", uncertainty: "2.1e-8" },
  rydberg: { symbols: "R_inf", description: "Rydberg constant", unit: "1/m", value: "10973731.568157", uncertainty: "1.2e-5" },
  rydbergEnergy: { symbols: "Ry", description: "Rydberg constant times hc in J", unit: "J", value: "2.1798723611030e-18", uncertainty: "2.4e-30" },
  hartreeEnergy: { symbols: "E_h", description: "Hartree energy", unit: "J", value: "4.3597447222060e-18", uncertainty: "4.8e-30" },
  bohrRadius: { symbols: "a_0", description: "Bohr radius", unit: "m", value: "5.29177210544e-11", uncertainty: "8.2e-21" },
  classicalElectronRadius: { symbols: "r_e", description: "classical electron radius", unit: "m", value: "2.8179403205e-15", uncertainty: "1.3e-24" },
  protonChargeRadius: { symbols: "r_p", description: "proton rms charge radius", unit: "m", value: "8.4075e-16", uncertainty: "6.4e-19" },
  comptonWavelength: { symbols: "lambda_C λ_C", description: "Compton wavelength", unit: "m", value: "2.42631023538e-12", uncertainty: "7.6e-22" },
  reducedComptonWavelength: { symbols: "lambdabar_C ƛ_C", description: "reduced Compton wavelength", unit: "m", value: "3.8615926744e-13", uncertainty: "1.2e-22" },
  thomsonCrossSection: { symbols: "sigma_e σ_e", description: "Thomson cross section", unit: "m2", value: "6.6524587051e-29", uncertainty: "6.2e-38" },
  atomicMass: { symbols: "m_u", description: "atomic mass constant", unit: "kg", value: "1.66053906892e-27", uncertainty: "5.2e-37" },
  molarMass: { symbols: "M_u", description: "molar mass constant", unit: "kg/mol", value: "1.00000000105e-3", uncertainty: "3.1e-13" },
  electronMass: { symbols: "m_e", description: "electron mass", unit: "kg", value: "9.1093837139e-31", uncertainty: "2.8e-40" },
  protonMass: { symbols: "m_p", description: "proton mass", unit: "kg", value: "1.67262192595e-27", uncertainty: "5.2e-37" },
  neutronMass: { symbols: "m_n", description: "neutron mass", unit: "kg", value: "1.67492750056e-27", uncertainty: "8.5e-37" },
  muonMass: { symbols: "m_mu m_μ", description: "muon mass", unit: "kg", value: "1.883531627e-28", uncertainty: "4.2e-36" },
  tauMass: { symbols: "m_tau m_τ", description: "tau mass", unit: "kg", value: "3.16754e-27", uncertainty: "2.1e-31" },
  deuteronMass: { symbols: "m_d", description: "deuteron mass", unit: "kg", value: "3.3435837768e-27", uncertainty: "1.0e-36" },
  tritonMass: { symbols: "m_t", description: "triton mass", unit: "kg", value: "5.0073567512e-27", uncertainty: "1.6e-36" },
  helionMass: { symbols: "m_h", description: "helion mass", unit: "kg", value: "5.0064127862e-27", uncertainty: "1.6e-36" },
  alphaParticleMass: { symbols: "m_alpha m_α", description: "alpha particle mass", unit: "kg", value: "6.6446573450e-27", uncertainty: "2.1e-36" },
  protonElectronMassRatio: { symbols: "mu_pe", description: "proton-electron mass ratio", unit: "one", value: "1836.152673426", uncertainty: "3.2e-8" },
  bohrMagneton: { symbols: "mu_B μ_B", description: "Bohr magneton", unit: "J/T", value: "9.2740100657e-24", uncertainty: "2.9e-33" },
  nuclearMagneton: { symbols: "mu_N μ_N", description: "nuclear magneton", unit: "J/T", value: "5.0507837393e-27", uncertainty: "1.6e-36" },
  electronMagneticMoment: { symbols: "mu_e μ_e", description: "electron magnetic moment", unit: "J/T", value: "-9.2847646917e-24", uncertainty: "2.9e-33" },
  protonMagneticMoment: { symbols: "mu_p μ_p", description: "proton magnetic moment", unit: "J/T", value: "1.41060679545e-26", uncertainty: "6.0e-36" },
  neutronMagneticMoment: { symbols: "mu_n μ_n", description: "neutron magnetic moment", unit: "J/T", value: "-9.6623653e-27", uncertainty: "2.3e-33" },
  electronGFactor: { symbols: "g_e", description: "electron g factor", unit: "one", value: "-2.00231930436092", uncertainty: "3.6e-13" },
  protonGFactor: { symbols: "g_p", description: "proton g factor", unit: "one", value: "5.5856946893", uncertainty: "1.6e-9" },
  electronGyromagneticRatio: { symbols: "gamma_e γ_e", description: "electron gyromagnetic ratio", unit: "1/(s*T)", value: "1.76085962784e11", uncertainty: "5.5e1" },
  protonGyromagneticRatio: { symbols: "gamma_p γ_p", description: "proton gyromagnetic ratio", unit: "1/(s*T)", value: "2.6752218708e8", uncertainty: "1.1e-1" },
  fermiCoupling: { symbols: "G_F", description: "Fermi coupling constant", unit: "1/GeV2", value: "1.1663787e-5", uncertainty: "6e-12" },
  weakMixingAngle: { symbols: "sin2_theta_W", description: "weak mixing angle", unit: "one", value: "0.22305", uncertainty: "2.3e-4" },
  planckLength: { symbols: "l_P", description: "Planck length", unit: "m", value: "1.616255e-35", uncertainty: "1.8e-40" },
  planckMass: { symbols: "m_P", description: "Planck mass", unit: "kg", value: "2.176434e-8", uncertainty: "2.4e-13" },
  planckTime: { symbols: "t_P", description: "Planck time", unit: "s", value: "5.391247e-44", uncertainty: "6.0e-49" },
  planckTemperature: { symbols: "T_P", description: "Planck temperature", unit: "K", value: "1.416784e32", uncertainty: "1.6e27" },
} as const satisfies Record<string, Row>;
