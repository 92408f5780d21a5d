"""What the command line says to unusable input. `Site.accm` fails on a traceback."""

from tests.deployment.installed import Site, empty_site


def test_a_database_that_is_not_set_up_is_named(tmp_path):
    with empty_site(tmp_path) as site:
        assert "`accm migrate`" in site.accm("changepassword", "anyone", status=2)


def test_the_first_administrator_needs_no_other_command_and_a_terminal_or_a_password(tmp_path):
    with empty_site(tmp_path) as site:
        assert "DJANGO_SUPERUSER_PASSWORD" in site.accm("createsuperuser", status=2)
        site.environment["DJANGO_SUPERUSER_PASSWORD"] = "binario-tronco-77"
        assert "created" in site.accm("createsuperuser", "--noinput", "--username=capo", "--name=Capo")


def test_a_key_file_that_is_not_text_is_named_in_plain_words(tmp_path):
    (key := tmp_path / "site.pem").write_bytes(bytes(range(256)))
    said = Site(tmp_path).accm("journal", "verify", tmp_path, "--key", key, status=2)
    assert said.startswith(f"accm: {key} is not an Ed25519 public key.")


def test_a_folder_with_no_scenario_says_so(tmp_path):
    assert "no YAML file" in Site(tmp_path).accm("scenario", "run", tmp_path, status=2)
