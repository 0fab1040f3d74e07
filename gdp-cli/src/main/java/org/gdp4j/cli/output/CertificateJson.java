package org.gdp4j.cli.output;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.cuts.Certificate;
import org.gdp4j.cuts.ExactRow;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;

/** The {@code multipliers} of {@code prove --json}, written and read back. */
public final class CertificateJson {
  private CertificateJson() {}

  public static Map<String, Object> of(Certificate certificate) {
    return Json.object(
        "scale", certificate.scale(),
        "gamma", of(certificate.gamma()),
        "groups", certificate.groups().stream().map(CertificateJson::of).toList());
  }

  private static Map<String, Object> of(Certificate.Part part) {
    return Json.object(
        "beta", RowJson.of(part.beta()),
        "terms",
            part.terms().stream()
                .map(term -> Json.object("disjuncts", term.disjuncts(), "theta", of(term.theta())))
                .toList());
  }

  private static List<Map<String, Object>> of(List<Certificate.Multiplier> multipliers) {
    return multipliers.stream()
        .map(m -> Json.object("multiplier", m.value(), "row", RowJson.of(m.row())))
        .toList();
  }

  public static List<Certificate> read(Path file) {
    return JsonTree.read(TextFiles.read(file), file.toString())
        .get("multipliers")
        .list(
            one ->
                new Certificate(
                    one.get("scale").number(),
                    multipliers(one.get("gamma")),
                    one.get("groups").list(CertificateJson::part)));
  }

  private static Certificate.Part part(JsonTree part) {
    return new Certificate.Part(
        row(part.get("beta")),
        part.get("terms")
            .list(
                term ->
                    new Certificate.Case(
                        term.get("disjuncts").list(JsonTree::text),
                        multipliers(term.get("theta")))));
  }

  private static List<Certificate.Multiplier> multipliers(JsonTree list) {
    return list.list(
        m -> new Certificate.Multiplier(row(m.get("row")), m.get("multiplier").number()));
  }

  private static ExactRow row(JsonTree row) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    row.get("terms").fields().forEach((name, value) -> terms.put(name, value.number()));
    return new ExactRow(row.get("name").text(), terms, row.get("lower").number(), null);
  }
}
