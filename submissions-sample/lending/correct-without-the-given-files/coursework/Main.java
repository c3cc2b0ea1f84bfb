package coursework;

import java.util.Scanner;

public class Main {
    private static final Scanner in = new Scanner(System.in);

    public static void main(String[] args) {
        Library library = new Library();
        while (true) {
            String choice = ask("Choose add, list, lend, return or quit: ");
            try {
                switch (choice) {
                    case "add" -> add(library);
                    case "list" -> list(library);
                    case "lend" -> lend(library);
                    case "return" -> giveBack(library);
                    case "quit" -> {
                        System.out.println("Goodbye");
                        return;
                    }
                    default -> System.out.println("Unknown choice");
                }
            } catch (LoanException e) {
                System.out.println("Not possible");
            }
        }
    }

    private static void add(Library library) {
        String title = ask("Title: ");
        String author = ask("Author: ");
        library.add(new Book(title, author));
        System.out.println("Added " + title);
    }

    private static void list(Library library) {
        for (String title : library.available()) {
            System.out.println(title);
        }
        System.out.println(library.available().size() + " available");
    }

    private static void lend(Library library) throws LoanException {
        String title = ask("Title: ");
        library.lend(title);
        System.out.println("Lent " + title);
    }

    private static void giveBack(Library library) throws LoanException {
        String title = ask("Title: ");
        int daysLate = Integer.parseInt(ask("Days late: "));
        System.out.println("Fine " + library.giveBack(title, daysLate) + " pence");
    }

    private static String ask(String prompt) {
        System.out.print(prompt);
        return in.nextLine();
    }
}
