class OutOfStock(Exception):
    pass


class Stock:
    def add(self, item, count):
        raise NotImplementedError

    def count_of(self, item):
        raise NotImplementedError

    def sell(self, item, count):
        raise NotImplementedError
