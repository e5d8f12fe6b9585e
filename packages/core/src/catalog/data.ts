import type { KindRows } from "../unit/rows.ts";

// IEC 80000-13. A kilobyte is 1,000 bytes, and a kibibyte 1,024.
export const dataSize = {
  name: "DataSize",
  base: "bit",
  axis: "data",
  units: {
    MB: {},
    GB: {},
    kB: { aliases: ["KB"] },
    B: { equals: "8 bit", name: "byte", aliases: ["octet", "octets"], prefixes: "data", cldr: true },
    TB: {},
    PB: {},
    KiB: {},
    MiB: {},
    GiB: {},
    TiB: {},
    PiB: {},
    bit: { aliases: ["b"], prefixes: "data", cldr: true },
    kbit: { aliases: ["kb", "Kb"] },
    Mbit: { aliases: ["Mb"] },
    Gbit: { aliases: ["Gb"] },
    Tbit: { aliases: ["Tb"] },
    nibble: { equals: "4 bit" },
  },
  best: { any: "B kB MB GB TB PB EB", binary: "B KiB MiB GiB TiB PiB EiB", bits: "bit kbit Mbit Gbit Tbit Pbit" },
} as const satisfies KindRows;

export const dataRate = {
  name: "DataRate",
  base: "bit/s",
  units: {
    "Mbit/s": { aliases: ["Mbps"] },
    "MB/s": { aliases: ["MBps"] },
    "kbit/s": { aliases: ["kbps"] },
    "bit/s": { aliases: ["bps"] },
    "Gbit/s": { aliases: ["Gbps"] },
    "Tbit/s": { aliases: ["Tbps"] },
    "B/s": { aliases: ["Bps"] },
    "kB/s": { aliases: ["kBps", "KBps"] },
    "GB/s": { aliases: ["GBps"] },
    "KiB/s": {},
    "MiB/s": {},
    "TB/s": { aliases: ["TBps"] },
    "GiB/s": {},
  },
  spellings: {
    "mbps|MBPS": "Mbit/s",
    "Kbps|KBPS": "kbit/s",
    "gbps|GBPS": "Gbit/s",
  },
  best: { any: "bit/s kbit/s Mbit/s Gbit/s Tbit/s", bytes: "B/s kB/s MB/s GB/s TB/s", binary: "B/s KiB/s MiB/s GiB/s" },
} as const satisfies KindRows;
