import { MeasurementError } from "@measurand/core";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import { api } from "./api.ts";
import type { Catalogue } from "./catalogue.ts";
import { page } from "./page.ts";
import { viewOf } from "./query.ts";
import { refusalsIn } from "./refusals.ts";

const POLICY = { defaultSrc: ["'none'"], styleSrc: ["'self'"], imgSrc: ["data:"], formAction: ["'self'"] };

/** Valid values can still pass a limit together, as sizes with hundreds of digits do when they are stacked. */
function answer(error: Error, context: Context): Response {
  if (error instanceof HTTPException) return error.getResponse();
  if (error instanceof MeasurementError && error.details.reason !== "stored") {
    const message = refusalsIn(viewOf(context).locale).error(error);
    return context.json({ errors: [{ field: null, code: error.code, message }] }, 422);
  }
  console.error(error);
  return context.text("Internal Server Error", 500);
}

export function createApp(catalogue: Catalogue): Hono {
  return new Hono()
    .use(secureHeaders({ contentSecurityPolicy: POLICY, referrerPolicy: "same-origin" }))
    .use(async ({ req, text }, next) => {
      // There is no login, so a site in another tab must not reach this one, by a form or by its own DNS name.
      const { hostname, origin } = new URL(req.url);
      const local =
        ["127.0.0.1", "localhost"].includes(hostname) && (req.header("Origin") ?? origin) === origin;
      return local ? next() : text("This example serves its own page only.", 403);
    })
    .use(bodyLimit({ maxSize: 16_384 }))
    .route("/api", api(catalogue))
    .route("/", page(catalogue))
    .onError(answer);
}
