import java.io.File;
import java.util.Set;
import java.util.TreeSet;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Run by validate-pdfa. Prints each file's verdict, and the clauses of ISO 19005-3 that it breaks. */
class ValidatePdfA {
  private static final PDFAFlavour LEVEL = PDFAFlavour.PDFA_3_B;

  public static void main(String[] paths) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    int valid = 0;
    for (String path : paths) {
      ValidationResult result = validate(new File(path));
      System.out.printf("%-8s%s%n", result.isCompliant() ? "valid" : "INVALID", path);
      breaches(result).forEach(breach -> System.out.printf("%8s%s%n", "", breach));
      valid += result.isCompliant() ? 1 : 0;
    }
    System.out.printf("%d of %d files are PDF/A-3b.%n", valid, paths.length);
    if (valid == 0 || valid < paths.length) {
      System.exit(1);
    }
  }

  private static ValidationResult validate(File pdf) throws Exception {
    try (PDFAParser document = Foundries.defaultInstance().createParser(pdf, LEVEL)) {
      return Foundries.defaultInstance().createValidator(LEVEL, false).validate(document);
    }
  }

  private static Set<String> breaches(ValidationResult result) {
    Set<String> found = new TreeSet<>();
    for (TestAssertion failed : result.getTestAssertions()) {
      found.add(failed.getRuleId().getClause() + ": " + failed.getMessage());
    }
    return found;
  }
}
