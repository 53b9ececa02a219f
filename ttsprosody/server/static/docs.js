// Shows the OpenAPI description.

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function table(title, rows) {
  const line = ([name, ...rest]) =>
    element("tr", element("th", element("code", name)), ...rest.map((cell) => element("td", cell)));
  return rows.length ? [element("h3", title), element("table", ...rows.map(line))] : [];
}

function typeOf(schema) {
  if (schema.items) return `[${typeOf(schema.items)}]`;
  if (schema.properties) return `{${Object.keys(schema.properties).join(", ")}}`;
  return "minimum" in schema ? `${schema.minimum} to ${schema.maximum}` : [schema.type].flat().join(" or ");
}

function fields(properties = {}) {
  return Object.entries(properties).map(([name, schema]) => [name, typeOf(schema), schema.description ?? ""]);
}

function example(path, type, body) {
  const data = type.endsWith("json") ? JSON.stringify(body) : new URLSearchParams(body);
  const address = new URL(`.${path}`, location.href);
  return element("pre", `curl ${address} -H 'Content-Type: ${type}' -d '${data}' -o reply`);
}

function section(path, method, operation) {
  const [type, body] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
  const query = Object.fromEntries((operation.parameters ?? []).map(({ name, schema }) => [name, schema]));
  const { 200: done, ...refusals } = operation.responses;
  const heading = element("summary", element("b", method.toUpperCase()), element("code", path), element("span", operation.summary));
  const details = element(
    "details",
    heading,
    ...(body ? [example(path, type, body.example)] : []),
    ...table("Query", fields(query)),
    ...table(`Body: ${type}`, fields(body?.schema.properties)),
    ...table("Reply", fields(done.content["application/json"]?.schema.properties)),
    ...table("Statuses", [["200", Object.keys(done.content).join(" or ")], ...Object.entries(refusals).map(([status, one]) => [status, one.description])]),
  );
  details.className = "card";
  return details;
}

const { paths } = await (await fetch("openapi.json")).json();
const sections = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => section(path, method, operation)),
);
sections[0].open = true;
document.getElementById("routes").append(...sections);
