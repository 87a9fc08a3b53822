export interface ProxyFacts {
  /** Where the proxy reaches Tegata, as host:port. */
  tegata: string;
  /** The issuer's path, or "". */
  basePath: string;
  /** The protected host. */
  host: string;
  /** Where the proxy reaches the app, as host:port. */
  app: string;
}

const COPIED_HEADERS: readonly string[] = [
  "Remote-Id",
  "Remote-User",
  "Remote-Name",
  "Remote-Email",
  "Remote-Groups",
  "Authorization",
];

/** Newer versions of Caddy do not copy an empty header, so the visitor's own are removed first. */
export function caddySnippet({ tegata, basePath, host, app }: ProxyFacts): string {
  return `${host} {
  route {
    request_header -Remote-*
    forward_auth ${tegata} {
      uri ${basePath}/forward-auth?mode=full
      copy_headers ${COPIED_HEADERS.join(" ")}
    }
    reverse_proxy ${app}
  }
}`;
}

/** For inside the host's `server` block. The host is spelled out, since a visitor chooses `$host`. */
export function nginxSnippet({ tegata, basePath, host, app }: ProxyFacts): string {
  const copies = COPIED_HEADERS.map((header) => {
    const name = header.toLowerCase().replace("-", "_");
    return `  auth_request_set $tegata_${name} $upstream_http_${name};\n  proxy_set_header ${header} $tegata_${name};`;
  });
  return `location / {
  auth_request /.tegata/status;
  error_page 401 403 = /.tegata/full;
${copies.join("\n")}
  proxy_pass http://${app};
}
location ~ ^/\\.tegata/(status|full)$ {
  internal;
  proxy_pass http://${tegata}${basePath}/forward-auth?mode=$1;
  proxy_method GET;
  proxy_pass_request_body off;
  proxy_set_header Content-Length "";
  proxy_set_header X-Forwarded-Proto $scheme;
  proxy_set_header X-Forwarded-Host ${host};
  proxy_set_header X-Forwarded-Uri $request_uri;
  proxy_set_header X-Forwarded-For $remote_addr;
}`;
}

export function traefikSnippet({ tegata, basePath }: ProxyFacts): string {
  return `http:
  middlewares:
    tegata:
      forwardAuth:
        address: http://${tegata}${basePath}/forward-auth
        authResponseHeaders: [${COPIED_HEADERS.join(", ")}]`;
}
