"""An app built on Authlib. Prints where to send the browser, reads where it came back, prints what it learned."""

import json
import sys

import requests
from authlib.common.security import generate_token
from authlib.integrations.requests_client import OAuth2Session
from authlib.jose import JsonWebKey, jwt
from authlib.oidc.core import CodeIDToken

issuer, client_id, client_secret, redirect_uri, auth_method = sys.argv[1:]
metadata = requests.get(f"{issuer}/.well-known/openid-configuration").json()
keys = JsonWebKey.import_key_set(requests.get(metadata["jwks_uri"]).json())
session = OAuth2Session(
    client_id,
    client_secret or None,
    scope="openid profile email",
    redirect_uri=redirect_uri,
    code_challenge_method="S256",
    token_endpoint_auth_method=auth_method,
    revocation_endpoint_auth_method=auth_method,
)


def validated_id_token(token, nonce=None):
    claims = jwt.decode(
        token["id_token"],
        keys,
        claims_cls=CodeIDToken,
        claims_options={"iss": {"values": [issuer]}, "aud": {"values": [client_id]}},
        claims_params={"nonce": nonce, "client_id": client_id, "access_token": token["access_token"]},
    )
    claims.validate()
    return claims


verifier, nonce = generate_token(48), generate_token()
url, state = session.create_authorization_url(metadata["authorization_endpoint"], code_verifier=verifier, nonce=nonce)
print(url, flush=True)

first = session.fetch_token(
    metadata["token_endpoint"], authorization_response=input(), state=state, code_verifier=verifier
)
learned = {"idToken": validated_id_token(first, nonce)}
renewed = session.refresh_token(metadata["token_endpoint"])
learned["renewedIdToken"] = validated_id_token(renewed)
learned["userinfo"] = session.get(metadata["userinfo_endpoint"]).json()
learned["revocation"] = session.revoke_token(metadata["revocation_endpoint"], renewed["refresh_token"]).status_code
learned["userinfoAfterwards"] = session.get(metadata["userinfo_endpoint"]).status_code
print(json.dumps(learned))
