"""How to sign with a key that its certificate restricts to RSA-PSS."""

from asn1crypto.algos import RSASSAPSSParams, SignedDigestAlgorithm

from compliance.signing.certificates import Certificate

_SHA256 = {
    "hash_algorithm": {"algorithm": "sha256"},
    "mask_gen_algorithm": {"algorithm": "mgf1", "parameters": {"algorithm": "sha256"}},
    "salt_length": 32,
}


def pss_mechanism(certificate: Certificate) -> SignedDigestAlgorithm | None:
    """None for any other key. The certificate may also fix the parameters."""
    if certificate.public_key.algorithm != "rsassa_pss":
        return None
    fixed = certificate.public_key["algorithm"]["parameters"]
    parameters = RSASSAPSSParams.load(fixed.dump()) if fixed.native else RSASSAPSSParams(_SHA256)
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})
