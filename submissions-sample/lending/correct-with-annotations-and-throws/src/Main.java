import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        Library library = new Library();
        String choice = "";
        while (!choice.equals("quit")) {
            System.out.println("What would you like to do?");
            choice = keyboard.nextLine();
            if (choice.equals("add")) {
                System.out.println("Enter the title");
                String title = keyboard.nextLine();
                System.out.println("Enter the author");
                library.add(new Book(title, keyboard.nextLine()));
                System.out.println("Added " + title + ".");
            } else if (choice.equals("list")) {
                for (String title : library.available()) {
                    System.out.println("- " + title);
                }
                System.out.println(library.available().size() + " available.");
            } else if (choice.equals("lend")) {
                System.out.println("Enter the title");
                String title = keyboard.nextLine();
                try {
                    library.lend(title);
                    System.out.println("Lent " + title + ".");
                } catch (Exception e) {
                    System.out.println("Not possible!");
                }
            } else if (choice.equals("return")) {
                System.out.println("Enter the title");
                String title = keyboard.nextLine();
                System.out.println("How many days late?");
                int days = new Scanner(System.in).nextInt();
                try {
                    System.out.println("Fine: " + library.giveBack(title, days) + " pence");
                } catch (Exception e) {
                    System.out.println("Not possible!");
                }
            } else if (!choice.equals("quit")) {
                System.out.println("Unknown choice.");
            }
        }
        System.out.println("Goodbye!");
    }
}
