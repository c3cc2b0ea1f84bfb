package marker.course.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** A repository on a stand-in host, which it serves over git's smart protocol. */
public final class StandInProject {
    public final long id;
    public final String description;
    public final SampleRepository git;
    public final Set<String> formerNames = new HashSet<>();
    /** By the accounts' ids. */
    public final Set<Long> members = new HashSet<>();

    public final Map<Long, JsonNode> hooks = new LinkedHashMap<>();
    public final List<String> proposals = new ArrayList<>();
    public String name;
    public boolean isPrivate;
    public String defaultBranch;

    /** Is asked of each change to a branch, and says whether it is allowed. */
    interface Rule {
        boolean allows(String branch, String before, String after);
    }

    StandInProject(long id, String name, String description, boolean isPrivate, Path folder) throws Exception {
        this.id = id;
        this.name = name;
        this.description = description;
        this.isPrivate = isPrivate;
        this.git = SampleRepository.bare(folder.resolve(id + ".git"));
    }

    void serve(HttpExchange exchange, Rule rule) throws IOException {
        boolean listing = exchange.getRequestMethod().equals("GET");
        String service = exchange.getRequestURI().toString().endsWith("git-receive-pack")
                ? "git-receive-pack"
                : "git-upload-pack";
        InputStream in = exchange.getRequestHeaders().containsKey("Content-Encoding")
                ? new GZIPInputStream(exchange.getRequestBody())
                : exchange.getRequestBody();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RefAdvertiser advertiser = new RefAdvertiser.PacketLineOutRefAdvertiser(new PacketLineOut(out));
        try (Repository repository = git.open();
                UploadPack upload = new UploadPack(repository)) {
            ReceivePack receive = new ReceivePack(repository);
            receive.setBiDirectionalPipe(false);
            receive.setPreReceiveHook((pack, commands) -> commands.forEach(command -> check(command, rule)));
            upload.setBiDirectionalPipe(false);
            upload.setExtraParameters(exchange.getRequestHeaders().getOrDefault("Git-Protocol", List.of()));
            if (service.equals("git-upload-pack")) {
                if (listing) {
                    upload.sendAdvertisedRefs(advertiser, service);
                } else {
                    upload.upload(in, out, null);
                }
            } else if (listing) {
                new PacketLineOut(out).writeString("# service=" + service + "\n");
                new PacketLineOut(out).end();
                receive.sendAdvertisedRefs(advertiser);
            } else {
                receive.receive(in, out, null);
            }
        }
        if (defaultBranch != null) {
            git.makeDefault(defaultBranch);
        }
        exchange.getResponseHeaders()
                .add("Content-Type", "application/x-" + service + (listing ? "-advertisement" : "-result"));
        exchange.sendResponseHeaders(200, out.size());
        out.writeTo(exchange.getResponseBody());
    }

    private void check(ReceiveCommand command, Rule rule) {
        String branch = Repository.shortenRefName(command.getRefName());
        if (!rule.allows(branch, command.getOldId().name(), command.getNewId().name())) {
            command.setResult(ReceiveCommand.Result.REJECTED_OTHER_REASON, "protected branch");
        } else if (defaultBranch == null) {
            defaultBranch = branch;
        }
    }
}
