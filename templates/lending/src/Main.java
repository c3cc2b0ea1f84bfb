public class Main {
    public static void main(String[] args) {
        throw new UnsupportedOperationException("not written yet");
    }
}
