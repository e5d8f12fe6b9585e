import { MeasurementError } from "@measurand/core";
import type { PreferenceOptions } from "./preferred.ts";

const NAMES = ["usage", "locale"] as const;

/** Whether a key is a name with one letter added, lost or changed, two swapped, or another case. */
function isSlip(key: string, name: string): boolean {
  const shorter = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  return (
    !(NAMES as readonly string[]).includes(key) &&
    key.length <= name.length + 1 &&
    shorter(key.toLowerCase()).some((word) => shorter(name).includes(word))
  );
}

function refuse(message: string, input: unknown): never {
  throw new MeasurementError("invalid_definition", message, { input });
}

/** As core does, refuses a near miss of an option and lets other keys through. `format` checks its own. */
export function checked<T extends PreferenceOptions>(options: T | undefined): T {
  if (options == null) return {} as T;
  if (typeof options !== "object" || Array.isArray(options))
    refuse('Expected options such as { locale: "de", usage: "road" }.', options);
  if (options.usage !== undefined && typeof options.usage !== "string")
    refuse('The usage must be text, such as "person-height".', options.usage);
  for (const name of NAMES) {
    const slip = options[name] === undefined && Object.keys(options).find((key) => isSlip(key, name));
    if (slip) refuse(`Unknown option "${slip}". Did you mean "${name}"?`, slip);
  }
  return options;
}
