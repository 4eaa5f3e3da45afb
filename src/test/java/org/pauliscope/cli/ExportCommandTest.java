package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.Programs;
import org.w3c.dom.Element;

/** Each format is read back by another program, and pictures are compared with our own PNG. */
@Tag("slow")
class ExportCommandTest {
    /** A file's name becomes the figure's title, so it is made of what would break each format. */
    private static final String AWKWARD_NAME = "a<b>&c%d$e_{f}#^~'.txt";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();
    private Path input;

    @BeforeEach
    void copySample() throws IOException {
        input = Files.copy(Path.of("samples/h2-jw.txt"), folder.resolve(AWKWARD_NAME));
    }

    private int status(String name, String... options) {
        List<String> args = new ArrayList<>(
                List.of("export", input.toString(), "-o", folder.resolve(name).toString()));
        args.addAll(List.of(options));
        return Commands.run(
                args.toArray(String[]::new), file -> {}, new PrintWriter(new StringWriter()), new PrintWriter(err));
    }

    private Path export(String name, String... options) {
        assertThat(status(name, options)).as("%s", err).isZero();
        return folder.resolve(name);
    }

    private String tool(String... command) throws Exception {
        Programs.find(command[0]);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Of the pixels that either picture inks strongly, few may differ strongly. */
    private void assertLooksLikeThePng(String rendered, String... options) throws IOException {
        BufferedImage ours = ImageIO.read(export("ours.png", options).toFile());
        BufferedImage theirs = ImageIO.read(folder.resolve(rendered).toFile());
        assertThat(theirs.getWidth()).isBetween(ours.getWidth(), ours.getWidth() + 2);
        int inked = 0;
        int different = 0;
        for (int y = 0; y < ours.getHeight(); y++) {
            for (int x = 0; x < ours.getWidth(); x++) {
                int a = (ours.getRGB(x, y) >> 8) & 255;
                int b = (theirs.getRGB(x, y) >> 8) & 255;
                inked += Math.min(a, b) < 170 ? 1 : 0;
                different += Math.abs(a - b) > 80 ? 1 : 0;
            }
        }
        assertThat(different).isLessThan(inked / 4);
    }

    @Test
    void librsvgRendersTheSvg() throws Exception {
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(export("h2.svg").toFile())
                        .getElementsByTagName("title")
                        .item(0)
                        .getTextContent())
                .isEqualTo(AWKWARD_NAME + ", DD");
        tool("rsvg-convert", "--zoom=2", "-o", "svg.png", "h2.svg");
        assertLooksLikeThePng("svg.png");
    }

    @Test
    void popplerRendersThePdfWithItsFontsEmbedded() throws Exception {
        assertThat(export("h2.pdf", "--strip")).hasSameBinaryContentAs(export("again.pdf", "--strip"));
        tool("pdftoppm", "-r", "192", "-png", "-singlefile", "h2.pdf", "pdf");
        assertLooksLikeThePng("pdf.png", "--strip");
        assertThat(tool("pdffonts", "h2.pdf").lines().skip(2))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*Roboto.* yes +yes +yes .*"));
        assertThat(tool("pdfimages", "-list", "h2.pdf").lines()).hasSize(2);
    }

    @Test
    void pdflatexCompilesTheTikz() throws Exception {
        export("h2.tex");
        assertThat(tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "h2.tex"))
                .contains("(1 page");
        tool("pdftoppm", "-r", "192", "-png", "-singlefile", "h2.pdf", "tex");
        assertLooksLikeThePng("tex.png");
        export("list.tex", "--snippet", "--step", "2");
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{list}\\end{document}");
        assertThat(tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
                .contains("(1 page");
    }

    @Test
    void graphvizReadsTheDot() throws Exception {
        export("h2.dot");
        List<String> lines = tool("dot", "-Tplain", "h2.dot").lines().toList();
        assertThat(lines).filteredOn(line -> line.startsWith("node")).hasSize(10);
        assertThat(lines)
                .filteredOn(line -> line.startsWith("edge"))
                .hasSize(12)
                .anyMatch(line -> line.contains("0.819 Z"));
    }

    @Test
    void graphFormatsHoldEachStage() throws Exception {
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(export("h2.graphml", "--stage", "initial").toFile())
                        .getElementsByTagName("node")
                        .getLength())
                .isEqualTo(13);
        JsonNode json = new ObjectMapper().readTree(export("h2.json").toFile());
        assertThat(json.get("terminal").asInt()).isEqualTo(9);
        assertThat(json.get("edges")).hasSize(12);
        assertThat(json.at("/edges/0/weight").asDouble()).isBetween(0.090, 0.091);
        assertThat(new ObjectMapper()
                        .readTree(export("part.json", "--focus", "IIYY").toFile())
                        .get("edges"))
                .hasSize(6);
    }

    @Test
    void aWorkspaceGivesItsEditedDiagramAndIsNeverReplaced() throws IOException {
        input = Files.copy(Path.of("src/test/resources/workspaces/version-1.pauliscope"), folder.resolve("work.json"));
        assertThat(new ObjectMapper()
                        .readTree(export("edited.json").toFile())
                        .at("/edges/0/weight")
                        .asDouble())
                .isEqualTo(0.25);
        assertThat(new ObjectMapper()
                        .readTree(export("own.json", "--method", "uniform").toFile())
                        .get("edges"))
                .hasSize(6);
        assertThat(status("work.json")).isEqualTo(1);
        assertThat(input).content().contains("pauliscopeWorkspace");
    }

    @Test
    void theGifHasAFrameForEveryStep() throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(export("h2.gif", "--dpi", "48").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(1 + 26 * 4);
            assertThat(reader.read(0).getRGB(0, 0)).isEqualTo(0xffffffff);
        }
    }

    @Test
    void themesChangeThePixels() throws IOException {
        assertThat(ImageIO.read(export("clear.png", "--transparent").toFile()).getRGB(0, 0) >>> 24)
                .isZero();
        assertThat(ImageIO.read(export("dark.png", "--theme", "dark").toFile()).getRGB(0, 0))
                .isEqualTo(0xff0d1117);
        BufferedImage grey =
                ImageIO.read(export("grey.png", "--theme", "greyscale").toFile());
        assertThat(Arrays.stream(grey.getRGB(0, 0, grey.getWidth(), grey.getHeight(), null, 0, grey.getWidth()))
                        .allMatch(rgb -> (rgb & 255) == ((rgb >> 16) & 255)))
                .isTrue();
        assertThat(export("bare.svg", "--no-labels", "--no-legend")).content().doesNotContain("<text");
    }

    @Test
    void tooLargeAnImageIsRefusedWithASizeThatFits() {
        assertThat(status("huge.png", "--width", "100", "--height", "4000", "--dpi", "5000"))
                .isEqualTo(1);
        assertThat(folder.resolve("huge.png")).doesNotExist();
        Matcher advice =
                Pattern.compile("largest that works is .* at (\\d+) DPI").matcher(err.toString());
        assertThat(advice.find()).isTrue();
        assertThat(export("huge.png", "--width", "100", "--height", "4000", "--dpi", advice.group(1)))
                .isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x.bmp",
                "x.png --stage late",
                "x.png --method best",
                "x.png --method lbcs --stage merged",
                "x.png --step 99",
                "x.dot --strip"
            })
    void aWrongCallGivesStatusTwo(String call) {
        String[] words = call.split(" ", -1);
        assertThat(status(words[0], Arrays.copyOfRange(words, 1, words.length))).isEqualTo(2);
        assertThat(err.toString()).startsWith("pauliscope: ").doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--view bases --sort variance --method lbcs", "--colour variance --left-to-right"})
    void everyPictureFormatShowsTheSame(String view) throws Exception {
        String[] options = view.split(" ", -1);
        export("m.svg", options);
        tool("rsvg-convert", "--zoom=2", "-o", "svg.png", "m.svg");
        assertLooksLikeThePng("svg.png", options);
        export("m.pdf", options);
        tool("pdftoppm", "-r", "192", "-png", "-singlefile", "m.pdf", "pdf");
        assertLooksLikeThePng("pdf.png", options);
        export("t.tex", options);
        tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "t.tex");
        tool("pdftoppm", "-r", "192", "-png", "-singlefile", "t.pdf", "tex");
        assertLooksLikeThePng("tex.png", options);
    }

    @Test
    void aMapIsAStillGifAndNoGraph() throws IOException {
        export("m.gif", "--view", "bases", "--dpi", "192");
        assertLooksLikeThePng("m.gif", "--view", "bases");

        assertThat(status("m.dot", "--view", "bases")).isEqualTo(2);
        assertThat(err.toString()).contains("--view bases needs a finished diagram, and a picture format");
    }

    @Test
    void aGifsSpeedDividesItsLength() throws IOException {
        assertThat(hundredths(export("fast.gif", "--speed", "2", "--dpi", "24")))
                .isCloseTo(hundredths(export("plain.gif", "--dpi", "24")) / 2, withinPercentage(3));
    }

    private static int hundredths(Path gif) throws IOException {
        try (ImageInputStream stream = ImageIO.createImageInputStream(gif.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            int total = 0;
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                Element tree = (Element) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
                total += Integer.parseInt(((Element) tree.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .getAttribute("delayTime"));
            }
            return total;
        }
    }
}
