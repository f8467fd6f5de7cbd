// A script of its own at the top of the served page, so that the server prepares a language while the rest loads.
interface EarlyRequest {
  path: string;
  response: Promise<Response | undefined>;
}

declare global {
  var earlyRequest: EarlyRequest | undefined;
}

const locale = new URLSearchParams(location.hash.slice(1)).get('locale');
if (locale) {
  const path = `languages/${encodeURIComponent(locale)}`;
  globalThis.earlyRequest = {
    path,
    response: fetch(`/api/${path}${location.search}`).catch((): undefined => undefined),
  };
}
