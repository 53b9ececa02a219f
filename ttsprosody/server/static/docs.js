// Shows the OpenAPI description, with the names that this server offers.

const { paths, components } = await (await fetch("openapi.json")).json();
const reply = await fetch("v1/voices");
const needsKey = reply.status === 401;
const offered = reply.ok ? namesIn(await reply.json()) : {};
const KEY_FLAG = " -H 'Authorization: Bearer KEY'";

function namesIn({ voices, languages, styles, models }) {
  const slots = Object.entries(models).map(([slot, lines]) => [slot, Object.keys(lines)]);
  return { voice: voices.map(({ name }) => name), lang: Object.keys(languages), style: Object.keys(styles), ...Object.fromEntries(slots) };
}

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function table(title, rows) {
  const line = ([name, ...rest]) =>
    element("tr", element("th", ...[name].flat()), ...rest.map((cell) => element("td", cell)));
  return rows.length ? [element("h3", title), element("table", ...rows.map(line))] : [];
}

function typeOf(schema) {
  if (schema.enum) return schema.enum.join(", ");
  if (schema.items) return `[${typeOf(schema.items)}]`;
  if (schema.properties) return `{${Object.keys(schema.properties).join(", ")}}`;
  return "minimum" in schema ? `${schema.minimum} to ${schema.maximum}` : [schema.type].flat().join(" or ");
}

function fields({ properties = {}, required = [] } = {}, names = {}) {
  return Object.entries(properties).map(([name, schema]) => [
    [element("code", name), ...(required.includes(name) ? [element("em", "required")] : [])],
    typeOf(schema),
    [schema.description, names[name] && `Here: ${names[name].join(", ")}.`].filter(Boolean).join(" "),
  ]);
}

function example(path, type, body) {
  const data = type.endsWith("json") ? JSON.stringify(body) : type === "text/plain" ? body : new URLSearchParams(body);
  const address = new URL(`.${path}`, location.href);
  return element("pre", `curl ${address}${needsKey ? KEY_FLAG : ""} -H 'Content-Type: ${type}' -d '${data}' -o reply`);
}

function section(path, method, operation) {
  const [type, body] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
  const parameters = operation.parameters ?? [];
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  const required = parameters.filter((one) => one.required).map(({ name }) => name);
  const { 200: done, ...refusals } = operation.responses;
  const heading = element("summary", element("b", method.toUpperCase()), element("code", path), element("span", operation.summary));
  const details = element(
    "details",
    heading,
    ...(body ? [example(path, type, body.example)] : []),
    ...table("Query", fields({ properties, required }, offered)),
    ...table(`Body: ${type}`, fields(body?.schema, offered)),
    ...table("Reply", fields({ properties: Object.values(done.content)[0].schema.properties })),
    ...table("Statuses", [["200", Object.keys(done.content).join(" or ")], ...Object.entries(refusals).map(([status, one]) => [status, one.description])]),
  );
  details.className = "card";
  return details;
}

document.getElementById("key-rule").textContent = components.securitySchemes.key.description;
document.getElementById("key-need").textContent = needsKey ? "This server needs it." : "This server needs none.";
document.getElementById("key-example").textContent = `curl ${new URL("v1/voices", location.href)}${KEY_FLAG}`;
const sections = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => section(path, method, operation)),
);
sections[0].open = true;
document.getElementById("routes").append(...sections);
