package org.queuesplit.internal.delivery.calc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
import com.sun.star.lang.XComponent;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Tools;

/** LibreOffice with the built extension, in a profile of its own. Under root it runs as nobody, since unopkg refuses root. */
final class InstalledCalc implements AutoCloseable {
    private final Path home;
    private final Process process;
    private final XComponentContext context;
    private final XDesktop desktop;

    InstalledCalc(Path home) throws Exception {
        this.home = home;
        Tools.require(
                "libreoffice-java-common",
                Optional.of(Tools.program("soffice").toRealPath().resolveSibling("classes/java_uno.jar"))
                        .filter(Files::exists));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Run added = Jar.run(
                command("unopkg", "add", copy(Path.of("target/queuesplit.oxt")).toString()));
        assertThat(added.status()).as(added.out() + added.err()).isZero();
        String address;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = "socket,host=127.0.0.1,port=" + free.getLocalPort() + ";urp;";
        }
        process = command("soffice", "--headless", "--norestore", "--accept=" + address)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
        context = connect(address);
        desktop = service(XDesktop.class, "frame.Desktop");
    }

    private ProcessBuilder command(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                Tools.isRoot() ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of());
        command.addAll(List.of(Tools.program(program).toString()));
        command.addAll(List.of(arguments));
        command.add("-env:UserInstallation=" + home.resolve("profile").toUri());
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        builder.environment().putAll(Map.of("HOME", home.toString(), "JAVA_HOME", System.getProperty("java.home")));
        return builder;
    }

    private static XComponentContext connect(String address) throws Exception {
        XComponentContext local = Bootstrap.createInitialComponentContext((Map<String, Object>) null);
        AtomicReference<Object> found = new AtomicReference<>();
        Await.until("LibreOffice", () -> {
            try {
                found.set(UnoUrlResolver.create(local).resolve("uno:" + address + "StarOffice.ComponentContext"));
                return true;
            } catch (NoConnectException e) {
                return false;
            }
        });
        return as(XComponentContext.class, found.get());
    }

    static <T> T as(Class<T> type, Object object) {
        return UnoRuntime.queryInterface(type, object);
    }

    private <T> T service(Class<T> type, String name) throws Exception {
        return as(type, context.getServiceManager().createInstanceWithContext("com.sun.star." + name, context));
    }

    /** Returns a copy that LibreOffice's user can read. */
    Path copy(Path file) throws IOException {
        return Files.setPosixFilePermissions(
                Files.copy(file, home.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING),
                PosixFilePermissions.fromString("rw-rw-rw-"));
    }

    XComponent open(Path file) throws Exception {
        return as(XComponentLoader.class, desktop)
                .loadComponentFromURL(file.toUri().toString(), "_blank", 0, new PropertyValue[0]);
    }

    Path save(XComponent workbook, String name) throws Exception {
        PropertyValue filter = new PropertyValue();
        filter.Name = "FilterName";
        filter.Value = name.endsWith(".ods") ? "calc8" : "Calc MS Excel 2007 XML";
        as(XStorable.class, workbook).storeToURL(home.resolve(name).toUri().toString(), new PropertyValue[] {filter});
        return home.resolve(name);
    }

    /** Does what the menu's item for a command does. */
    void choose(XComponent workbook, String command) throws Exception {
        XFrame frame = as(XModel.class, workbook).getCurrentController().getFrame();
        frame.activate();
        service(XDispatchHelper.class, "frame.DispatchHelper")
                .executeDispatch(
                        as(XDispatchProvider.class, frame),
                        CalcConfiguration.url(command),
                        "",
                        0,
                        new PropertyValue[0]);
    }

    List<XComponent> workbooks() throws Exception {
        List<XComponent> all = new ArrayList<>();
        for (XEnumeration open = desktop.getComponents().createEnumeration(); open.hasMoreElements(); ) {
            all.add(as(XComponent.class, open.nextElement()));
        }
        return all;
    }

    XComponent awaitWorkbook(String title) throws Exception {
        Callable<Optional<XComponent>> find = () -> workbooks().stream()
                .filter(each -> as(XTitle.class, each).getTitle().equals(title))
                .findFirst();
        Await.until(title, () -> find.call().isPresent());
        return find.call().orElseThrow();
    }

    void closeAll() throws Exception {
        for (XComponent workbook : workbooks()) {
            as(XCloseable.class, workbook).close(true);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
