import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * For testing only. Stands in for GraalVM's {@code native-image} launcher: it turns the options that Quarkus wrote, and
 * those in each jar, into the image builder's own, and runs the builder on this JDK.
 *
 * <p>Usage: {@code java Builder.java BUILDER_JARS [OPTION...]}, in the folder of the native sources.
 */
final class Builder {
    private static final String MODULES =
            "jdk.graal.compiler,org.graalvm.nativeimage.builder,org.graalvm.nativeimage.base,"
                    + "org.graalvm.nativeimage.pointsto,org.graalvm.nativeimage.objectfile,org.graalvm.nativeimage.configure";

    /** The launcher's options, and the builder's for each. A % stands for each of the values in turn. */
    private static final Map<String, String> OPTIONS = Map.ofEntries(
            Map.entry("--features", "-H:Features=%"),
            Map.entry("--initialize-at-build-time", "-H:ClassInitialization=%:build_time"),
            Map.entry("--initialize-at-run-time", "-H:ClassInitialization=%:run_time"),
            Map.entry("--link-at-build-time", "-H:LinkAtBuildTime=%"),
            Map.entry("--add-exports", "-H:AddExports=%"),
            Map.entry("--add-opens", "-H:AddOpens=%"),
            Map.entry("--enable-url-protocols", "-H:EnableURLProtocols=%"),
            Map.entry("--enable-http", "-H:EnableURLProtocols=http"),
            Map.entry("--enable-https", "-H:EnableURLProtocols=https"),
            Map.entry("--enable-native-access", "-H:EnableNativeAccess=%"),
            Map.entry("--no-fallback", "-H:FallbackThreshold=0"),
            Map.entry("--install-exit-handlers", "-H:+InstallExitHandlers"));

    /** The files that the launcher looks for under META-INF/native-image, and the option that names each. */
    private static final Map<String, String> METADATA = Map.of(
            "reachability-metadata.json", "-H:ReachabilityMetadataResources=",
            "reflect-config.json", "-H:ReflectionConfigurationResources=",
            "resource-config.json", "-H:ResourceConfigurationResources=",
            "jni-config.json", "-H:JNIConfigurationResources=",
            "proxy-config.json", "-H:DynamicProxyConfigurationResources=",
            "serialization-config.json", "-H:SerializationConfigurationResources=");

    private final List<String> forJvm = new ArrayList<>();
    private final List<String> forBuilder = new ArrayList<>();
    private final List<Pattern> excluded = new ArrayList<>();

    public static void main(String[] args) throws Exception {
        Builder builder = new Builder();
        builder.setUpJvm(Path.of(args[0]));
        builder.forBuilder.add("-H:ImageBuildID=" + UUID.randomUUID());
        builder.translate(List.of(args).subList(1, args.length));
        System.exit(builder.run());
    }

    private void setUpJvm(Path jars) {
        forJvm.addAll(words("""
                -XX:+UseParallelGC -Xss10m -Xmx9g -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -Xshare:off
                -Djava.system.class.loader=com.oracle.svm.hosted.NativeImageSystemClassLoader
                -Dorg.graalvm.nativeimage.imagecode=buildtime -Dorg.graalvm.version=25.0.2
                -Dsubstratevm.IgnoreGraalVersionCheck=true -Djava.awt.headless=true
                -Djdk.internal.lambda.disableEagerInitialization=true
                -Djdk.internal.lambda.eagerlyInitialize=false
                -Djava.lang.invoke.InnerClassLambdaMetafactory.initializeLambdas=false
                -Djava.lang.invoke.MethodHandle.DONT_INLINE_THRESHOLD=-1
                -Djava.lang.invoke.MethodHandle.PROFILE_GWT=false
                --add-modules=ALL-DEFAULT --sun-misc-unsafe-memory-access=allow
                --enable-native-access=org.graalvm.nativeimage.builder"""));
        forJvm.add("-Dorg.graalvm.vendorversion=GraalVM CE 25.0.2+0");
        forJvm.add("--module-path=" + jars);
        forJvm.add("--upgrade-module-path=" + jars.resolve("compiler.jar"));
        for (String module : words("java.base jdk.internal.vm.ci java.management jdk.management jdk.jfr")) {
            for (String name : ModuleFinder.ofSystem()
                    .find(module)
                    .orElseThrow()
                    .descriptor()
                    .packages()) {
                forJvm.add("--add-exports=" + module + "/" + name + "=" + MODULES);
            }
        }
    }

    private void translate(List<String> options) throws IOException {
        for (var rest = options.iterator(); rest.hasNext(); ) {
            String option = rest.next();
            String[] parts = option.split("=", 2);
            if (option.startsWith("@")) {
                translate(words(Files.readString(Path.of(option.substring(1)))));
            } else if (option.equals("-jar")) {
                addApplication(Path.of(rest.next()));
            } else if (option.equals("--exclude-config")) {
                excluded.add(Pattern.compile("(?:" + rest.next() + ").*!.*(?:" + rest.next() + ")"));
            } else if (option.startsWith("-J")) {
                forJvm.add(option.substring(2));
            } else if (option.startsWith("-D") || option.startsWith("--add-modules=")) {
                forJvm.add(option);
            } else if (option.startsWith("-O")) {
                forBuilder.add("-H:Optimize=" + option.substring(2));
            } else if (option.startsWith("-H:") || option.startsWith("-R:")) {
                forBuilder.add(option);
            } else if (OPTIONS.containsKey(parts[0])) {
                for (String value : (parts.length == 2 ? parts[1] : "").split(",")) {
                    forBuilder.add(OPTIONS.get(parts[0]).replace("%", value));
                }
            } else if (option.startsWith("--enable-monitoring") || option.startsWith("-march")) {
                System.out.println("Left out, as the rig's C library lacks it: " + option);
            } else if (option.startsWith("-")) {
                throw new IllegalArgumentException("Add " + option + " to the table in Builder.java.");
            } else {
                forBuilder.add("-H:Name=" + option);
            }
        }
    }

    private void addApplication(Path runner) throws IOException {
        List<Path> jars = new ArrayList<>(List.of(runner));
        try (Stream<Path> libraries = Files.list(Path.of("lib"))) {
            libraries.sorted().forEach(jars::add);
        }
        for (Path jar : jars) {
            addMetadata(jar);
        }
        try (JarFile jar = new JarFile(runner.toFile())) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            forBuilder.add("-H:Class=" + manifest.getValue("Main-Class"));
            for (String opened : words(Objects.toString(manifest.getValue("Add-Opens"), ""))) {
                forJvm.add("--add-opens=" + opened + "=ALL-UNNAMED");
                forBuilder.add("-H:AddOpens=" + opened + "=ALL-UNNAMED");
            }
        }
        forBuilder.add("-imagecp");
        forBuilder.add(jars.stream().map(jar -> jar.toAbsolutePath().toString()).collect(Collectors.joining(":")));
    }

    private void addMetadata(Path path) throws IOException {
        try (ZipFile jar = new ZipFile(path.toFile())) {
            for (ZipEntry entry : jar.stream().toList()) {
                String name = entry.getName();
                if (!name.startsWith("META-INF/native-image/")
                        || excluded.stream()
                                .anyMatch(
                                        each -> each.matcher(path + "!/" + name).find())) {
                    continue;
                }
                String folder = name.substring(0, name.lastIndexOf('/'));
                String file = name.substring(folder.length() + 1);
                if (METADATA.containsKey(file)) {
                    forBuilder.add(METADATA.get(file) + name);
                } else if (file.equals("native-image.properties")) {
                    Properties properties = new Properties();
                    properties.load(jar.getInputStream(entry));
                    translate(words(properties.getProperty("Args", "").replace("${.}", folder)));
                }
            }
        }
    }

    private int run() throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(forJvm);
        arguments.add("--module=org.graalvm.nativeimage.builder/com.oracle.svm.hosted.NativeImageGeneratorRunner");
        forBuilder.stream()
                .filter(option -> !option.endsWith("UnlockExperimentalVMOptions"))
                .forEach(arguments::add);
        Files.write(
                Path.of("builder.args"),
                arguments.stream()
                        .map(each -> '"' + each.replace("\\", "\\\\") + '"')
                        .toList());
        String java = System.getProperty("java.home") + "/bin/java";
        return new ProcessBuilder(java, "@builder.args").inheritIO().start().waitFor();
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
}
