import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.VeraPDFFoundry;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Validates PDF files against a profile of veraPDF. The script beside this file runs it. */
public final class Validate {
    /** A standard, by its name and its profile. */
    private record Standard(String name, PDFAFlavour profile) {}

    private Validate() {}

    /** Exits with 1 if a file does not conform, and with 2 if the arguments name no PDF file. */
    public static void main(String[] arguments) throws IOException {
        boolean accessible = arguments.length > 0 && arguments[0].equals("--ua-1");
        Standard standard = accessible
                ? new Standard("PDF/UA-1", PDFAFlavour.PDFUA_1)
                : new Standard("PDF/A-2b", PDFAFlavour.PDFA_2_B);
        List<Path> files = new ArrayList<>();
        for (String argument : List.of(arguments).subList(accessible ? 1 : 0, arguments.length)) {
            if (!Files.exists(Path.of(argument))) {
                System.err.println("error: " + argument + " does not exist");
                System.exit(2);
            }
            try (Stream<Path> paths = Files.walk(Path.of(argument))) {
                paths.filter(path -> path.toString().endsWith(".pdf")).sorted().forEach(files::add);
            }
        }
        if (files.isEmpty()) {
            System.err.println("error: there is no PDF file to validate");
            System.exit(2);
        }

        VeraGreenfieldFoundryProvider.initialise();
        long conforming = files.parallelStream().filter(file -> conforms(file, standard.profile())).count();
        System.out.println(conforming + " of " + files.size() + " files conform to " + standard.name());
        System.exit(conforming == files.size() ? 0 : 1);
    }

    /** Tells whether the file conforms, and prints the rules that it breaks. */
    private static boolean conforms(Path file, PDFAFlavour profile) {
        VeraPDFFoundry foundry = Foundries.defaultInstance();
        try (InputStream bytes = Files.newInputStream(file);
                PDFAParser parser = foundry.createParser(bytes, profile);
                PDFAValidator validator = foundry.createValidator(profile, false)) {
            ValidationResult result = validator.validate(parser);
            result.getTestAssertions().stream()
                    .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
                    .map(assertion -> "clause " + assertion.getRuleId().getClause() + ": " + assertion.getMessage())
                    .distinct()
                    .forEach(rule -> System.out.println(file + ": " + rule));
            return result.isCompliant();
        } catch (IOException | VeraPDFException error) {
            System.out.println(file + ": cannot be validated: " + error.getMessage());
            return false;
        }
    }
}
